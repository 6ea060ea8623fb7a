using Tickbook.Venue;
using MsgType = QuickFix.Fields.MsgType;
using Tags = QuickFix.Fields.Tags;

namespace Tickbook.Fix;

/// <summary>Answers a MarketDataRequest (V) with a snapshot (W) of each series, or one reject (Y).</summary>
internal static class BookSnapshots
{
    private const int MostSeries = 20;
    private const string Bid = "0",
        Offer = "1",
        Trade = "2",
        High = "7",
        Low = "8";

    public static List<FixMessage> For(JournaledVenue venue, Request request)
    {
        var types = request.Groups(Tags.NoMDEntryTypes).Select(type => type.RequiredName(Tags.MDEntryType)).Distinct().ToList();
        var series = request.Groups(Tags.NoRelatedSym).Select(RequestFields.ReadSeries).ToList();
        var depth = request.RequiredNumber(Tags.MarketDepth);
        (string Reason, string Text)? fault =
            request.Text(Tags.SubscriptionRequestType) != "0"
                ? ("4", "There are only snapshots: SubscriptionRequestType (263) must be 0.")
            : depth < 0 ? ("5", "MarketDepth (264) must be 0 or more.")
            : !types.All(type => type is Bid or Offer or Trade or High or Low)
                ? ("8", "MDEntryType (269) must be 0, 1, 2, 7 or 8.")
            : series.Count is 0 or > MostSeries ? ("2", $"A request names 1 to {MostSeries} series.")
            : null;
        if (fault is var (reason, text))
        {
            return [Reject(request, reason, $"{VenueCodes.OrderUnsupported}: {text}")];
        }

        var levels = depth is 0 or > FixLimits.BookLevels ? FixLimits.BookLevels : (int)depth;
        return series.Find(one => venue.IdOf(one.Product) is null) is { } unknown
            ? [Reject(request, "0", $"{Codes.ProductUnknown.Name()}: The rulebook has no product {unknown.Product}.")]
            : [.. series.Select(one => Snapshot(venue.Venue.Depth(one, levels), types, request))];
    }

    private static FixMessage Reject(Request request, string reason, string text) =>
        new FixMessage(MsgType.MARKET_DATA_REQUEST_REJECT)
            .Echo(request, Tags.MDReqID)
            .Set(Tags.MDReqRejReason, reason)
            .Set(Tags.Text, FixFields.Ascii(text));

    private static FixMessage Snapshot(BookDepth book, List<string> types, Request request)
    {
        var entries = types
            .SelectMany(type => LevelsOf(book, type).Select((level, index) => (type, level, Position: index + 1)))
            .ToList();
        var snapshot = new FixMessage(MsgType.MARKET_DATA_SNAPSHOT_FULL_REFRESH)
            .Echo(request, Tags.MDReqID)
            .Set(book.Series)
            .Set(Tags.NoMDEntries, entries.Count);
        foreach (var (type, level, position) in entries)
        {
            snapshot.Set(Tags.MDEntryType, type).Set(Tags.MDEntryPx, level.Price);
            if (type is Bid or Offer)
            {
                snapshot
                    .Set(Tags.MDEntrySize, level.Quantity)
                    .Set(Tags.NumberOfOrders, level.Orders)
                    .Set(Tags.MDEntryPositionNo, position);
            }
        }

        return snapshot;
    }

    private static IReadOnlyList<BookLevel> LevelsOf(BookDepth book, string type) =>
        type == Bid ? book.Bids
        : type == Offer ? book.Asks
        : type switch
        {
            Trade => book.LastPrice,
            High => book.High,
            _ => book.Low,
        }
            is { } price
            ? [new BookLevel(price, 0, 0)]
        : [];
}
