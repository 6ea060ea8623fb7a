using QuickFix;
using Tickbook.Venue;
using MsgType = QuickFix.Fields.MsgType;
using NoMDEntriesGroup = QuickFix.FIX44.MarketDataSnapshotFullRefresh.NoMDEntriesGroup;
using Tags = QuickFix.Fields.Tags;

namespace Tickbook.Server;

/// <summary>Answers a MarketDataRequest (V) with a snapshot (W) of each series, or one reject (Y).</summary>
internal static class BookSnapshots
{
    private const int MostSeries = 20;
    private const string Bid = "0", Offer = "1", Trade = "2", High = "7", Low = "8";

    public static List<Message> For(Exchange exchange, Message request)
    {
        var types = request.Groups(Tags.NoMDEntryTypes).Select(type => type.GetString(Tags.MDEntryType)).Distinct().ToList();
        var series = request.Groups(Tags.NoRelatedSym).Select(FixFields.ReadSeries).ToList();
        var depth = request.GetInt(Tags.MarketDepth);
        (string Reason, string Text)? fault =
            request.Text(Tags.SubscriptionRequestType) != "0" ? ("4", "There are only snapshots: SubscriptionRequestType (263) must be 0.")
            : depth < 0 ? ("5", "MarketDepth (264) must be 0 or more.")
            : !types.All(type => type is Bid or Offer or Trade or High or Low) ? ("8", "MDEntryType (269) must be 0, 1, 2, 7 or 8.")
            : series.Count is 0 or > MostSeries ? ("2", $"A request names 1 to {MostSeries} series.")
            : null;
        if (fault is var (reason, text))
        {
            return [Reject(request, reason, $"{VenueCodes.OrderUnsupported}: {text}")];
        }

        var levels = depth is 0 or > Bounds.PageRows ? Bounds.PageRows : depth;
        return series.Find(one => exchange.IdOf(one.Product) is null) is { } unknown
            ? [Reject(request, "0", $"{Codes.ProductUnknown.Name()}: The rulebook has no product {unknown.Product}.")]
            : [.. series.Select(one => Snapshot(exchange.Venue.Depth(one, levels), types).Echo(request, Tags.MDReqID))];
    }

    private static Message Reject(Message request, string reason, string text) => Fix44.Message(MsgType.MARKET_DATA_REQUEST_REJECT)
        .Echo(request, Tags.MDReqID).Set(Tags.MDReqRejReason, reason).Set(Tags.Text, FixFields.Ascii(text));

    private static Message Snapshot(BookDepth book, List<string> types)
    {
        var snapshot = Fix44.Message(MsgType.MARKET_DATA_SNAPSHOT_FULL_REFRESH).Set(book.Series).Set(Tags.NoMDEntries, "0");
        foreach (var type in types)
        {
            var levels = type switch { Bid => book.Bids, Offer => book.Asks, _ => [] };
            foreach (var (index, level) in levels.Index())
            {
                snapshot.AddGroup(Entry(type, level.Price)
                    .Set(Tags.MDEntrySize, level.Quantity).Set(Tags.NumberOfOrders, level.Orders).Set(Tags.MDEntryPositionNo, index + 1));
            }

            if (type switch { Trade => book.LastPrice, High => book.High, Low => book.Low, _ => null } is { } price)
            {
                snapshot.AddGroup(Entry(type, price));
            }
        }

        return snapshot;
    }

    private static NoMDEntriesGroup Entry(string type, decimal? price) =>
        new NoMDEntriesGroup().Set(Tags.MDEntryType, type).Set(Tags.MDEntryPx, price);
}
