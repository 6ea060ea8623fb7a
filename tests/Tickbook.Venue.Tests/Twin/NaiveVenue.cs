using Tickbook.Matching;
using Tickbook.Matching.Tests;

namespace Tickbook.Venue.Tests;

/// <summary>
/// The venue's rules in their plainest form. It forgets nothing, asks the rulebook only through its public API, and instead of
/// a timetable looks at every order and product once a minute.
/// </summary>
internal sealed class NaiveVenue(Rulebook rulebook, Allocation? allocation) : INaiveListener
{
    private const decimal Scale = 10_000m;

    private readonly List<Entry> entries = [];
    private readonly List<Entry> open = [];
    private readonly List<(Series Series, DateOnly Day, decimal Price)> trades = [];
    private readonly Dictionary<Series, NaiveBook> books = [];
    private readonly Dictionary<(string, DateOnly, Expiry?), TradingDay> hours = [];
    private readonly SortedDictionary<string, (Phase Phase, Phase? Forced)> products = new(StringComparer.Ordinal);
    private readonly List<EventLine> lines = [];
    private DateTimeOffset? now;

    private DateOnly Day => DateOnly.FromDateTime(now!.Value.DateTime);

    private TimeOnly Time => TimeOnly.FromDateTime(now!.Value.DateTime);

    public EventLine[] Execute(Command command)
    {
        lines.Clear();
        if ((command.Time < now ? VenueCodes.TimeBackwards : Take(command)) is { } code)
        {
            Say(nameof(Rejected), null, code);
        }

        return [.. lines];
    }

    public void Rested(long id, long leaves) { }

    public void Traded(long id, long contraId, long price, long quantity)
    {
        var (order, contra) = (entries[(int)id], entries[(int)contraId]);
        trades.Add((order.Terms.Series, Day, price / Scale));
        Fill(order, quantity);
        Fill(contra, quantity);
        var deal = EventLine.Deal(contra.Terms.Id, quantity, price / Scale);
        Say(nameof(Traded), order, $"{deal}, leaving {contra.Terms.Quantity - contra.Filled}");
    }

    public void Cancelled(long id, long leaves)
    {
        if (entries[(int)id] is { EndedOn: null } order)
        {
            var terms = order.Terms;
            var code =
                terms.TimeInForce == TimeInForce.ImmediateOrCancel ? VenueCodes.ImmediateOrCancel
                : terms.Price is null ? VenueCodes.MarketOrder
                : VenueCodes.BookOrCancel;
            End(order, nameof(Cancelled), code);
        }
    }

    private static long? Units(decimal? price) => (long?)(price * Scale);

    private static Restriction RestrictionOf(NewOrder order) =>
        Enum.TryParse<Restriction>(order.TimeInForce.ToString(), out var restriction) ? restriction : Restriction.None;

    private string? Take(Command command)
    {
        for (now ??= command.Time; now.Value.AddSeconds(60 - now.Value.Second) is var minute && minute <= command.Time;)
        {
            now = Frankfurt.At(minute);
            products.Keys.ToList().ForEach(Tick);
        }

        now = Frankfurt.At(command.Time);
        var id = (command as ModifyOrder)?.Id ?? (command as CancelOrder)?.Id ?? (command as ConfirmBlock)?.Id;
        return (command, open.Find(entry => entry.Terms.Id == id)) switch
        {
            (NewOrder order, _) => Enter(order),
            (ForcePhase force, _) => Force(force),
            (_, null) => VenueCodes.OrderUnknown,
            (ModifyOrder change, var entry) => Modify(entry, change),
            (ConfirmBlock consent, var entry) => Confirm(entry, consent.Account),
            (_, var entry) => End(entry, nameof(Cancelled), null),
        };
    }

    private string? Enter(NewOrder order)
    {
        if (
            (order.TimeInForce == TimeInForce.GoodTillDate && order.Until < Day)
            || order is { TimeInForce: TimeInForce.BookOrCancel, Price: null }
        )
        {
            return VenueCodes.OrderUnsupported;
        }

        var isInUse = entries.Exists(other => other.Terms.Id == order.Id && !(other.EndedOn < Day));
        if ((isInUse ? VenueCodes.IdInUse : Check(order)) is { } code)
        {
            return code;
        }

        var product = order.Series.Product;
        var lastDay =
            order.TimeInForce == TimeInForce.GoodTillCancelled ? DateOnly.MaxValue
            : order.TimeInForce == TimeInForce.GoodTillDate ? order.Until!.Value
            : Day;
        if (
            order is { Channel: Channel.Book, TimeInForce: TimeInForce.Day or TimeInForce.BookOrCancel }
            && Scheduled(product) == Phase.PostTrading
        )
        {
            lastDay = Enumerable.Range(1, 9).Select(Day.AddDays).First(day => Hours(product, day).IsOpen);
        }

        var entry = new Entry(entries.Count, order, lastDay);
        products.TryAdd(product, (Scheduled(product), null));
        entries.Add(entry);
        open.Add(entry);
        Say(nameof(Accepted), entry, null);
        if (order.Channel == Channel.Book)
        {
            Book(order.Series).Enter(entry.Key, order.Side == Side.Buy, Units(order.Price), order.Quantity, RestrictionOf(order));
        }

        return null;
    }

    private string? Modify(Entry entry, ModifyOrder change)
    {
        var terms = entry.Terms;
        terms = terms with { Price = change.Price ?? terms.Price, Quantity = change.Quantity ?? terms.Quantity };
        if (Check(terms) is { } code)
        {
            return code;
        }

        if (terms.Quantity <= entry.Filled)
        {
            return End(entry, nameof(Cancelled), VenueCodes.AlreadyFilled);
        }

        entry.Terms = terms;
        Say(nameof(Modified), entry, $"{terms.Price:F4}");
        Book(terms.Series).Modify(entry.Key, Units(terms.Price), terms.Quantity - entry.Filled, RestrictionOf(terms));
        return null;
    }

    private string? Confirm(Entry entry, string? account)
    {
        var block = entry.Terms;
        var code =
            block.Channel == Channel.Book ? VenueCodes.OrderUnsupported
            : account == block.Account ? VenueCodes.OrderUnknown
            : Check(block);
        if (code is null)
        {
            Fill(entry, block.Quantity);
            Say(nameof(BlockTraded), entry, EventLine.Deal(block.Counterparty ?? account, block.Quantity, block.Price));
        }

        return code;
    }

    private string? Force(ForcePhase force)
    {
        if (force.Phase != Phase.Continuous && TradingIsOver(force.Product))
        {
            return "MARKET_CLOSED";
        }

        SetPhase(force.Product, force.Phase == Phase.Continuous ? null : force.Phase, announce: true);
        return null;
    }

    private string? Check(NewOrder order)
    {
        var prices = trades
            .Where(trade => trade.Series == order.Series && trade.Day == Day)
            .Select(trade => (decimal?)trade.Price);
        var verdict = rulebook.Check(
            new Order(order.Series.Product, Day, Time)
            {
                Expiry = order.Series.Expiry,
                Strike = order.Series.Strike,
                Price = order.Price,
                Quantity = order.Quantity,
                Channel = order.Channel,
                Market = order.Market is null ? null : order.Market with { High = prices.Max(), Low = prices.Min() },
            }
        );
        return verdict.Findings.FirstOrDefault(finding => finding.Outcome != Outcome.Warn)?.Code
            ?? (products.GetValueOrDefault(order.Series.Product).Forced == Phase.Halt ? "MARKET_CLOSED" : null);
    }

    private void Tick(string product)
    {
        var (phase, forced) = products[product];
        var orders = open.FindAll(entry => entry.Terms.Series.Product == product);
        var watched = orders.Count > 0 || forced is not null;
        if (phase == Phase.Auction && Time == Until(Hours(product, Day), Phase.Auction) && TradingIsOver(product))
        {
            Uncross(product);
            orders.RemoveAll(entry => entry.EndedOn is not null);
        }

        foreach (var (entry, code) in orders.Select(entry => (entry, ExpiryOf(entry))).Where(each => each.Item2 is not null))
        {
            End(entry, nameof(Expired), code);
            entry.EndedOn = DateOnly.FromDateTime(now!.Value.DateTime.AddTicks(-1));
        }

        foreach (var entry in orders.Where(entry => Time == TimeOnly.MinValue && entry.EndedOn is null))
        {
            if (entry.Terms.Price is { } price && !rulebook.Product(product, Day).Ticks!.Allows(price))
            {
                End(entry, nameof(Cancelled), "PRICE_OFF_TICK");
            }
        }

        forced = Time == TimeOnly.MinValue || TradingIsOver(product) ? null : forced;
        products[product] = (phase, forced);
        if (phase != (forced ?? Scheduled(product)))
        {
            SetPhase(product, forced, announce: watched);
        }
    }

    private string? ExpiryOf(Entry entry)
    {
        var (series, isBlock) = (entry.Terms.Series, entry.Terms.Channel != Channel.Book);
        var closed = Time >= Until(Hours(series.Product, Day), isBlock ? Phase.OffBookPostTrading : Phase.PostTrading);
        var contract = Hours(series.Product, Day, series.Expiry);
        var bare = new Order(series.Product, Day, Time) { Expiry = series.Expiry, Channel = entry.Terms.Channel };
        var isRefused = () =>
            rulebook.Check(bare).Findings.Any(each => each is { Code: "CONTRACT_EXPIRED", Outcome: Outcome.Reject });
        return contract.LastTradingDay < Day || (contract.LastTradingDay == Day && (closed || isRefused())) ? "CONTRACT_EXPIRED"
            : entry.LastDay > Day || (entry.LastDay == Day && !closed) ? null
            : isBlock ? VenueCodes.NotConfirmed
            : VenueCodes.ValidityEnded;
    }

    private void SetPhase(string product, Phase? forced, bool announce)
    {
        var phase = forced ?? Scheduled(product);
        products[product] = (phase, forced);
        if (announce)
        {
            Say(nameof(PhaseChanged), null, $"{product} {phase}");
        }

        if (phase == Phase.Continuous)
        {
            Uncross(product);
        }
    }

    private void Uncross(string product)
    {
        foreach (var series in books.Keys.Where(each => each.Product == product).OrderBy(each => $"{each.Expiry}"))
        {
            Book(series)
                .Uncross(trades.Where(trade => trade.Series == series).Select(trade => Units(trade.Price)).LastOrDefault());
        }
    }

    // Assumed hours only warn, so they make no timetable.
    private static IReadOnlyList<TradingPeriod>? SurePhases(TradingDay day) =>
        day.Source?.Basis == Basis.Assumed ? null : day.Phases;

    private static TimeOnly? Until(TradingDay day, Phase phase) =>
        SurePhases(day)?.Where(each => each.Phase == phase).Max(each => (TimeOnly?)each.Until);

    private bool TradingIsOver(string product) =>
        !Hours(product, Day).IsOpen || Time >= Until(Hours(product, Day), Phase.Continuous);

    private Phase Scheduled(string product) =>
        SurePhases(Hours(product, Day))
            ?.Where(each => each.Phase <= Phase.PostTrading)
            .FirstOrDefault(each => Time.IsBetween(each.From, each.Until))
            .Phase
        ?? Phase.Continuous;

    private TradingDay Hours(string product, DateOnly day, Expiry? expiry = null) =>
        hours.GetValueOrDefault((product, day, expiry))
        ?? (hours[(product, day, expiry)] = rulebook.Product(product, day).Hours(expiry));

    private NaiveBook Book(Series series)
    {
        books.TryAdd(series, new NaiveBook(this));
        books[series].InAuction = products[series.Product].Phase != Phase.Continuous;
        books[series].Scheme = Enum.Parse<AllocationScheme>($"{allocation ?? rulebook.Product(series.Product, Day).Allocation}");
        return books[series];
    }

    private void Fill(Entry entry, long quantity)
    {
        entry.Filled += quantity;
        entry.EndedOn = entry.Filled == entry.Terms.Quantity && open.Remove(entry) ? Day : null;
    }

    private string? End(Entry entry, string kind, string? code)
    {
        entry.EndedOn = Day;
        open.Remove(entry);
        books.GetValueOrDefault(entry.Terms.Series)?.Cancel(entry.Key);
        Say(kind, entry, code);
        return null;
    }

    private void Say(string kind, Entry? entry, string? detail) =>
        lines.Add(
            new EventLine(
                EventLine.Stamp(now!.Value),
                kind,
                entry?.Terms.Id,
                entry?.Filled ?? 0,
                entry is { EndedOn: null } ? entry.Terms.Quantity - entry.Filled : 0,
                detail
            )
        );

    private sealed class Entry(long key, NewOrder terms, DateOnly lastDay)
    {
        public long Key { get; } = key;

        public NewOrder Terms { get; set; } = terms;

        public DateOnly LastDay { get; } = lastDay;

        public long Filled { get; set; }

        public DateOnly? EndedOn { get; set; }
    }
}
