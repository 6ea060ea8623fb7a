using Tickbook.Tables;

namespace Tickbook.Import;

/// <summary>The rows of one reference file, or of one query in a reply.</summary>
internal sealed class ReferenceTable(ReferenceKind kind, string path)
{
    public const int MostRows = 500_000;

    private readonly List<ReferenceRow> records = [];

    public ReferenceKind Kind => kind;

    public Origin Origin { get; } = new(Path.GetFileName(path));

    public IReadOnlyList<ReferenceRow> Rows => records;

    /// <summary>The date of a reply, or the one that a file's name starts with.</summary>
    public DateOnly? Date { get; init; }

    public bool IsReply { get; init; }

    /// <summary>Null unless the reply was asked for by pages.</summary>
    public bool? HasNextPage { get; init; }

    public DecimalMark Mark { get; set; } = DecimalMark.Point;

    public ReferenceRow? RemoveLast()
    {
        var last = records.LastOrDefault();
        return last is not null && records.Remove(last) ? last : null;
    }

    public void Add(ReferenceRow record) =>
        records.Add(
            records.Count < MostRows
                ? record
                : throw new InputException(path, null, $"has more rows than the limit of {MostRows:N0}")
        );
}
