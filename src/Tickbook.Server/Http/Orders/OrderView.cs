using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>An order as the routes show it, at the moment at which the view is made.</summary>
/// <param name="kept">The order.</param>
/// <param name="notes">Warnings about the request that is being answered.</param>
internal sealed class OrderView(JournaledOrder kept, IReadOnlyList<string>? notes = null)
{
    private const string PartialSeries =
        "The order names no whole series, so no contract was checked. It trades only with orders that name the same.";

    private readonly OrderState order = kept.State;

    public string Id => order.Id;

    public long Number => order.Number;

    public string Status => order.Status.Name();

    public string Product => order.Series.Product;

    public string? Expiry => order.Series.ExpiryText;

    public decimal? Strike => order.Series.Strike;

    public string? PutCall => order.Series.PutCall?.Letter();

    public int Version => order.Series.Version;

    public string Side => order.Side.Name();

    public decimal? Price => order.Price;

    public long Quantity => order.Quantity;

    public long Filled => order.Filled;

    public long Leaves => order.Leaves;

    public decimal? AveragePrice => order.AveragePrice;

    public string Tif => order.TimeInForce.Name();

    public DateOnly? Until => order.Until;

    public string Channel => order.Channel.Name();

    public string? Account => order.Account;

    public string? Counterparty => order.Counterparty;

    public string? Code { get; } = kept.Code;

    public string Type => order.IsOneCancelsOther ? OrderForm.OneCancelsOther : OrderForm.TypeOf(order.Price, order.StopPrice);

    public decimal? Stop => order.StopPrice;

    public bool Triggered => order.IsTriggered;

    public string? Smp => order.SelfMatchId;

    public string? SmpMode => order.SelfMatchMode?.Name();

    public string? ClientId { get; } = kept.ClientId;

    public string? ClientAccount { get; } = kept.ClientAccount;

    public IReadOnlyList<string> Unchecked { get; } = kept.Unchecked;

    public IReadOnlyList<string> Warnings { get; } = [.. WarningsOf(kept), .. notes ?? []];

    private static IEnumerable<string> WarningsOf(JournaledOrder order) =>
        order.Unchecked.Contains(JournaledOrder.UncheckedSeries) ? order.Warnings.Prepend(PartialSeries) : order.Warnings;
}

internal sealed record OrderPage(IReadOnlyList<OrderView> Orders, long? Next);

/// <summary>How many orders were cancelled, and the IDs of as many of them as a page has rows.</summary>
internal sealed record CancelledOrders(int Cancelled, IReadOnlyList<string> Ids);
