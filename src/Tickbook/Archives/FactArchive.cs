namespace Tickbook;

/// <summary>
/// Rule folders whose rows are parsed only when their scope is asked for, so that a question about one product does not pay for
/// thousands. The folders were checked before: the bundled ones by a test, the stored ones when their index was written.
/// </summary>
internal sealed class FactArchive
{
    private readonly Lock gate = new();
    private readonly IRowIndex index;
    private readonly Dictionary<int, OpenTable> tables = [];
    private readonly Dictionary<Scope, List<Fact>> byScope = [];
    private Dictionary<Amendment, List<Fact>>? byAmendment;

    public FactArchive(List<Amendment> amendments, IRowIndex index)
    {
        Amendments = amendments;
        this.index = index;
        amendments.ForEach(amendment => amendment.Archive = this);
    }

    public List<Amendment> Amendments { get; }

    public List<Scope> Scopes
    {
        get
        {
            lock (gate)
            {
                return [.. index.Scopes.Where(scope => scope != IRowIndex.Aliases)];
            }
        }
    }

    public static FactArchive OfBundled(List<RuleFolder> folders) =>
        new(folders.ConvertAll(Manifest.Read), new SearchedRows(TableText.ReadAll(folders)));

    /// <summary>The facts of a scope, or at least those that the filter wants.</summary>
    public List<Fact> About(Scope scope, FactFilter? only = null)
    {
        lock (gate)
        {
            if (byScope.TryGetValue(scope, out var known))
            {
                return known;
            }

            var facts = Parse(index.RowsOf(scope), scope, only);
            return facts.Count == 0 || only is not null ? facts : byScope[scope] = facts;
        }
    }

    public List<Fact> Aliases()
    {
        lock (gate)
        {
            return Parse(
                index.RowsOf(IRowIndex.Aliases),
                null,
                new FactFilter(RuleTables.Products, field => field == Field.SameAs)
            );
        }
    }

    public List<Fact> FactsOf(Amendment amendment)
    {
        lock (gate)
        {
            if (byAmendment is null)
            {
                byAmendment = [];
                foreach (var fact in Scopes.SelectMany(scope => About(scope)))
                {
                    byAmendment.ListOf(fact.Amendment.Whole).Add(fact);
                }
            }

            return byAmendment.ListOf(amendment);
        }
    }

    private List<Fact> Parse(List<IndexedRow> rows, Scope? scope, FactFilter? only)
    {
        List<Fact> facts = [];
        var faults = new Faults();
        var sink = new FactSink(facts, faults)
        {
            OnlyScope = scope,
            OnlyFields = only?.Wants,
            RefusesDuplicates = false,
        };
        for (var next = 0; next < rows.Count;)
        {
            var number = rows[next].Table;
            var table = Open(number);
            var start = next;
            while (next < rows.Count && rows[next].Table == number)
            {
                next++;
            }

            if (only is null || ReferenceEquals(only.Table, table.Kind))
            {
                table.Kind.Read(rows[start..next].ConvertAll(table.Split), sink);
            }
        }

        faults.ThrowIfAny();
        return facts;
    }

    private OpenTable Open(int number)
    {
        if (!tables.TryGetValue(number, out var open))
        {
            var table = index.Table(number);
            tables[number] = open = new OpenTable(table, Amendments[table.Folder]);
        }

        return open;
    }

    private sealed class OpenTable
    {
        private readonly Amendment amendment;
        private readonly string file;
        private readonly char delimiter;
        private readonly Dictionary<string, int> columns;
        private readonly Dictionary<int, RuleRow> byLine = [];

        public OpenTable(IndexedTable table, Amendment amendment)
        {
            this.amendment = amendment;
            file = Path.Join(amendment.Folder, table.FileName);
            Kind = RuleTables.Find(table.FileName)!;
            var header = new CsvLines(table.Header);
            delimiter = header.Delimiter;
            columns = Kind.FindColumns(file, header.Next()!);
        }

        public TableKind Kind { get; }

        // A row is split once, so that all the scopes that it names share its source.
        public RuleRow Split(IndexedRow row)
        {
            if (!byLine.TryGetValue(row.Line, out var split))
            {
                var cells = new CsvLines(row.Text.ToString(), delimiter).Next()! with { Line = row.Line };
                byLine[row.Line] = split = new RuleRow(file, cells, columns, RuleNumbers.WithDecimalPoint, amendment);
            }

            return split;
        }
    }
}
