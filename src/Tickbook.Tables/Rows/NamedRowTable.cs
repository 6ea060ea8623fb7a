namespace Tickbook.Tables;

/// <summary>A row in which each cell has its own name, because the rows of its file differ in their columns.</summary>
internal sealed record NamedRow(long Line, OrderedDictionary<string, string> Cells)
{
    public string? Fault { get; init; }
}

/// <summary>A table of named cells. Its header is every name that the first rows have.</summary>
internal sealed class NamedRowTable : SplitTable
{
    private const int RowsForHeader = 1000;

    private readonly IEnumerator<NamedRow> rows;
    private readonly Queue<NamedRow> firstRows = new();
    private readonly OrderedDictionary<string, int> places = [];

    /// <param name="file">The file.</param>
    /// <param name="rows">The rows, which the caller disposes.</param>
    /// <param name="form">The form in which they were saved.</param>
    /// <param name="description">The form in words.</param>
    /// <param name="headerIfEmpty">The header if there are no rows.</param>
    /// <param name="traits">Gives the traits for the header and the first row.</param>
    public NamedRowTable(
        SourceFile file,
        IEnumerator<NamedRow> rows,
        TableForm form,
        string description,
        string[]? headerIfEmpty = null,
        Func<IReadOnlyList<string>, NamedRow?, TableTraits>? traits = null
    )
        : base(file)
    {
        this.rows = rows;
        Form = form;
        Description = description;
        ReadFirstRows();
        var first = firstRows.FirstOrDefault();
        Header = first is null ? headerIfEmpty ?? [] : [.. places.Keys];
        HeaderLine = first?.Line ?? 1;
        Traits = traits?.Invoke(Header, first) ?? TableTraits.None;
    }

    public override TableForm Form { get; }

    public override string Description { get; }

    public override IReadOnlyList<string> Header { get; }

    protected override bool ReadRow(RowBuilder row)
    {
        if (!firstRows.TryDequeue(out var next) && (next = rows.MoveNext() ? rows.Current : null) is null)
        {
            return false;
        }

        row.Line = next.Line;
        row.Fault = next.Fault;
        foreach (var (name, text) in next.Cells)
        {
            if (places.TryGetValue(name, out var place))
            {
                row.Set(place, text);
            }
            else if (text.Length > 0 && File.Shape.IsColumn(name))
            {
                row.Fault ??= $"{SafeText.Quote(name)} is not among the columns of the first {RowsForHeader} rows";
            }
        }

        return true;
    }

    private void ReadFirstRows()
    {
        for (long bytes = 0; firstRows.Count < RowsForHeader && bytes < TableLimits.LookAheadBytes && rows.MoveNext();)
        {
            firstRows.Enqueue(rows.Current);
            foreach (var (name, text) in rows.Current.Cells)
            {
                places.TryAdd(name, places.Count);
                bytes += sizeof(char) * (name.Length + text.Length);
            }

            HeaderSearch.RequireWidth(File, places.Count, rows.Current.Line);
        }
    }
}
