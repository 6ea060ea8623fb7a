using Tickbook.Queries;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>Any part of a series' name, and an account. A part that is not given takes all.</summary>
internal sealed class MarketFilter
{
    public static readonly string[] SeriesKeys = ["product", "expiry", "strike", "put_call", "version"];
    public static readonly string[] Keys = [.. SeriesKeys, "account"];

    private readonly Rulebook rulebook;
    private readonly Expiry? expiry;
    private readonly Expiry? farExpiry;
    private readonly decimal? strike;
    private readonly PutCall? right;
    private readonly int? version;

    public MarketFilter(RequestValues query, Rulebook rulebook)
    {
        this.rulebook = rulebook;
        Product = query["product"] is { } id ? QueryArguments.ProductId(rulebook, id) : null;
        Account = query["account"];
        (expiry, farExpiry) = query.Expiries();
        strike = query.Number("strike");
        right = query.Right();
        version = query.Version();
    }

    /// <summary>The product's own ID.</summary>
    public string? Product { get; }

    public string? Account { get; }

    public bool NamesSpread => farExpiry is not null;

    public bool Takes(Series? series) =>
        TakesProduct(series)
        && (expiry is null || TakesExpiry(series))
        && (strike is null || strike == series?.Strike)
        && (right is null || right == series?.PutCall)
        && (version is null || version == series?.Version);

    public bool Takes(OrderState order) => Takes(order.Series) && TakesAccount(order.Account);

    public bool Takes(StoredEvent happened)
    {
        var row = happened.Row;
        var isAboutWholeProduct = row.Id is null && row.Series?.Expiry is null;
        return (isAboutWholeProduct ? TakesProduct(row.Series) : Takes(row.Series))
            && (TakesAccount(row.Account) || TakesAccount(row.ContraAccount));
    }

    public bool TakesAccount(string? account) => Account is null || Account == account;

    private bool TakesExpiry(Series? series) =>
        series is not null && NamesSame(expiry, series.Expiry, series) && NamesSame(farExpiry, series.FarExpiry, series);

    private bool TakesProduct(Series? series) =>
        Product is null || Product.Equals(series?.Product, StringComparison.OrdinalIgnoreCase);

    // An order may name its contract by its last trading day or its settlement day, so a filter may too.
    private bool NamesSame(Expiry? asked, Expiry? held, Series series) =>
        asked == held
        || (
            asked is { Date: { } day } date
            && held is not null
            && rulebook.FindProduct(series.Product, day)?.FindContract(date)?.Expiry == held
        );
}
