using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using Tickbook.Import.Amendments;

namespace Tickbook.Import.Tests.Amendments;

/// <summary>An amendment read, and loaded as a rule folder on top of a rulebook.</summary>
internal sealed class Imported
{
    public const string Legend = "AMENDMENTS ARE MARKED AS FOLLOWS: INSERTIONS ARE <u>UNDERLINED</u>\n";

    private static readonly ConcurrentDictionary<DateOnly, KnownRules> Known = [];

    public Imported(byte[] content, string day = "2027-01-04", Rulebook? over = null)
    {
        Day = DateOnly.Parse(day, CultureInfo.InvariantCulture);
        over ??= Baseline.Rules;
        Reading = new AmendmentFile("amendment", content).Read(
            over == Baseline.Rules ? Known.GetOrAdd(Day, on => new KnownRules(over, on)) : new KnownRules(over, Day)
        );
        var files = Reading.Facts.Rows.GroupBy(row => row.Table, row => row.Cells).ToDictionary(table => table.Key, Csv);
        files[RuleFolder.Manifest] = $"format = 2\ntitle = \"Imported\"\neffective = {day}\n";
        var folder = new RuleFolder("imported", [.. files.Keys], name => new MemoryStream(Encoding.UTF8.GetBytes(files[name])));
        Rules = over.With([folder], RuleTable.ReadCsv);
    }

    public Imported(string text, string day = "2027-01-04", Rulebook? over = null)
        : this(Encoding.UTF8.GetBytes(text), day, over) { }

    public static string Example { get; } = File.ReadAllText(Repository.PathOf("examples/amendment.md"));

    public DateOnly Day { get; }

    public AmendmentReading Reading { get; }

    public Rulebook Rules { get; }

    public List<string> Doubts => [.. Reading.Doubts.Select(doubt => $"{doubt.Place}: {doubt.Text}")];

    public List<string> Unread => [.. Reading.Unread.Select(passage => $"{passage.Place}: {passage.Text}")];

    /// <summary>The facts without their places, a line for each ID, to compare two forms of one text.</summary>
    public List<string> Facts =>
        [
            .. Reading
                .Facts.Rows.SelectMany(row =>
                    row.Cells.GetValueOrDefault("id", "")
                        .Split(' ')
                        .Select(id => $"{row.Table} {id} {string.Join(' ', row.Cells.Where(cell => cell.Key != "id"))}")
                )
                .Order(StringComparer.Ordinal),
        ];

    public ProductRules this[string id] => Rules.Product(id, Day);

    /// <summary>A table whose cells are parted by tabs, as extraction writes it, from rows that part them by bars.</summary>
    public static Imported Of(params string[] lines) => new(Legend + string.Join('\n', lines).Replace('|', '\t'));

    public static void AssertSame(IEnumerable<string> expected, IEnumerable<string> actual)
    {
        var differences = expected
            .Except(actual)
            .Select(line => $"- {line}")
            .Concat(actual.Except(expected).Select(line => $"+ {line}"));
        Assert.False(differences.Any(), string.Join('\n', differences.Take(12)));
    }

    public string Ticks(string id) =>
        string.Join(' ', this[id].Ticks!.Steps.Select(step => $"{step.From:0.####}:{step.Tick:0.####}"));

    /// <summary>The strikes of the contract that is so many monthly expiries away, or "none" without a rule.</summary>
    public string Strikes(string id, int term, decimal from, decimal to)
    {
        var month = Day.AddMonths(term - 1);
        var strikes = this[id].Strikes(new Expiry(month.Year, month.Month), from, to);
        return strikes is null ? "none" : string.Join(' ', strikes);
    }

    private static string Csv(IEnumerable<StatedCells> rows)
    {
        var columns = rows.SelectMany(row => row.Keys).Distinct().ToList();
        var lines = rows.Select(row =>
            columns.Select(column => $"\"{row.GetValueOrDefault(column, "").Replace("\"", "\"\"")}\"")
        );
        return string.Join('\n', lines.Prepend(columns).Select(cells => string.Join(',', cells)));
    }
}
