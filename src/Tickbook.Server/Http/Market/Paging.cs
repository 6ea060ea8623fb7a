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
    /// <param name="read">Reads at most so many rows.</param>
    /// <param name="number">Gives a row's number.</param>
    public (List<T> Rows, long? Next) Cut<T>(Func<int, List<T>> read, Func<T, long> number) =>
        read(Limit + 1) is var rows && rows.Count > Limit ? (rows[..Limit], number(rows[Limit - 1])) : (rows, null);
}
