using System.Numerics;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>
/// What each account has bought and sold of each contract. It sums the journal's trades, and each request adds only those that
/// have come since the last one.
/// </summary>
internal sealed class Positions(History history)
{
    private readonly Lock summing = new();
    private readonly Dictionary<(string? Account, Series Series), (Fills Bought, Fills Sold)> totals = [];
    private long lastTrade;
    private int resets;

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapGet("/positions", List)
            .WithSummary("Each account's position in each contract, from all trades and block trades")
            .WithQuery(MarketFilter.Keys);

    private static PositionList List(HttpRequest request, Positions positions, Rulebook rulebook) =>
        positions.Matching(new MarketFilter(RequestValues.Of(request.Query), rulebook));

    private static PositionView View(string? account, Series series, Fills bought, Fills sold) =>
        new(
            account,
            series.Product,
            series.ExpiryText,
            series.Strike,
            series.PutCall?.Letter(),
            series.Version,
            bought.Quantity,
            sold.Quantity,
            bought.Quantity - sold.Quantity,
            bought.AveragePrice,
            sold.AveragePrice
        );

    private PositionList Matching(MarketFilter filter)
    {
        lock (summing)
        {
            CatchUp();
            return new PositionList([
                .. totals
                    .Where(total => filter.TakesAccount(total.Key.Account) && filter.Takes(total.Key.Series))
                    .Select(total => View(total.Key.Account, total.Key.Series, total.Value.Bought, total.Value.Sold))
                    .OrderBy(position => position.Account, StringComparer.Ordinal)
                    .ThenBy(position => position.Product, StringComparer.Ordinal)
                    .ThenBy(position => position.Expiry, StringComparer.Ordinal)
                    .ThenBy(position => (position.Strike, position.PutCall, position.Version)),
            ]);
        }
    }

    private void CatchUp()
    {
        while (true)
        {
            var trades = history.Trades(new Search(lastTrade), _ => true, Bounds.PageRows);
            if (history.Resets != resets)
            {
                resets = history.Resets;
                lastTrade = 0;
                totals.Clear();
                continue;
            }

            foreach (var (seq, trade, _) in trades)
            {
                Add(trade.Account, trade, isBuyer: trade.Side == Side.Buy);
                Add(trade.ContraAccount, trade, isBuyer: trade.Side == Side.Sell);
                lastTrade = seq;
            }

            if (trades.Count < Bounds.PageRows)
            {
                return;
            }
        }
    }

    private void Add(string? account, EventRow trade, bool isBuyer)
    {
        var (bought, sold) = totals.GetValueOrDefault((account, trade.Series!));
        totals[(account, trade.Series!)] = isBuyer ? (bought.With(trade), sold) : (bought, sold.With(trade));
    }

    /// <summary>The turnover counts hundred-millionths, as the venue's does. It can pass what a decimal holds.</summary>
    private readonly record struct Fills(decimal Quantity, BigInteger Turnover)
    {
        private const decimal Units = 100_000_000;

        /// <summary>Rounded to eight decimals, half away from zero.</summary>
        public decimal? AveragePrice =>
            Quantity == 0
                ? null
                : (decimal)((Turnover + (Turnover.Sign * (BigInteger)Quantity / 2)) / (BigInteger)Quantity) / Units;

        public Fills With(EventRow trade) =>
            new(Quantity + trade.Quantity!.Value, Turnover + ((BigInteger)(trade.Price!.Value * Units) * trade.Quantity.Value));
    }
}
