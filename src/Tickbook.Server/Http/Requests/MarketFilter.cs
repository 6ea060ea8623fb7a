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
        && (expiry is null || (series is not null && Names(expiry, series.Expiry, series) && Names(farExpiry, series.FarExpiry, series)))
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

    private bool TakesProduct(Series? series) =>
        Product is null || Product.Equals(series?.Product, StringComparison.OrdinalIgnoreCase);

    // An order may name its contract by the last trading day, so a filter may too. The venue names it by its month.
    private bool Names(Expiry? asked, Expiry? held, Series series) =>
        asked == held
        || (asked?.Date is { } day && held is { } contract && rulebook.FindProduct(series.Product, day)?.LastTradingDay(contract) == day);
}
