namespace Tickbook.Server;

/// <summary>
/// A page of the rows that follow a number. Rows that arrive meanwhile do not shift it, as they would an offset.
/// </summary>
internal sealed record Paging(long? After, int Limit, bool NewestFirst)
{
    public static readonly string[] Keys = ["after", "limit", "order"];

    private const int UsualRows = 100;

    public static Paging Of(RequestValues query) =>
        new(query.Count("after", 0), RowsAskedFor(query, "limit", UsualRows), query.Word("order", "asc", "desc") == "desc");

    /// <summary>Any number may be asked for. The answer says so if there are more rows than it gives.</summary>
    public static int RowsAskedFor(RequestValues query, string name, int usual) =>
        (int)Math.Min(query.Count(name, 1) ?? usual, Bounds.PageRows);

    public Search SearchFor(MarketFilter filter) => new(After, filter.Product, filter.Account, NewestFirst);

    /// <summary>The page, and the <c>after</c> of the next page if there is one.</summary>
    /// <param name="read">Reads at most so many rows.</param>
    /// <param name="number">Gives a row's number.</param>
    public (List<T> Rows, long? Next) Read<T>(Func<int, List<T>> read, Func<T, long> number) =>
        read(Limit + 1) is var rows && rows.Count > Limit ? (rows[..Limit], number(rows[Limit - 1])) : (rows, null);
}
