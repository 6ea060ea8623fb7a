namespace Tickbook.Server;

/// <summary>A page of rows that follow a number. Rows that arrive meanwhile do not shift it, as they would an offset.</summary>
internal sealed record Paging(long? After, int Limit)
{
    private const int UsualRows = 100;

    public static Paging Of(Fields query) =>
        new(
            query.Count("after", 0, long.MaxValue),
            (int)Math.Min(query.Count("limit", 1, long.MaxValue) ?? UsualRows, Bounds.PageRows)
        );

    /// <summary>The page, and the <c>after</c> of the next if there is one.</summary>
    public (List<T> Rows, long? Next) Cut<T>(IEnumerable<T> rows, Func<T, long> number) =>
        rows.Take(Limit + 1).ToList() is var page && page.Count > Limit ? (page[..Limit], number(page[Limit - 1])) : (page, null);
}
