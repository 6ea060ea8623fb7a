using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>
/// Keeps the journal in step with the venue's events. It holds the open orders in memory, and asks the journal for the rest.
/// </summary>
internal sealed class EventRecorder(Database tables, TradingVenue venue, VenueRow? saved, Action<string, string?> countEvent)
{
    private readonly Dictionary<long, JournaledOrder> orders = [];
    private Dictionary<string, Phase> phases = [];
    private readonly HashSet<JournaledOrder> changed = [];
    private readonly HashSet<Series> traded = [];

    public long LastEvent { get; private set; } = saved?.LastEvent ?? 0;

    public long LastOrder { get; private set; } = saved?.LastOrder ?? 0;

    /// <summary>The open orders, and until <see cref="Save"/> those that have just ended.</summary>
    public IReadOnlyCollection<JournaledOrder> Orders => orders.Values;

    public IReadOnlyDictionary<string, Phase> Phases => phases;

    /// <summary>Reads the open orders and the phases of a journal that has been used before.</summary>
    public void Load()
    {
        foreach (var order in tables.OpenOrders(new Search()))
        {
            orders.Add(order.State.Number, order);
        }

        phases = tables.Phases();
    }

    public JournaledOrder? Find(string id) =>
        tables.FindNumber(id) is { } number ? orders.GetValueOrDefault(number) ?? tables.Order(number) : null;

    /// <param name="happened">The next event.</param>
    /// <param name="command">The command that it answers, if it is the first of that command's events.</param>
    /// <param name="reference">What a FIX client calls that command.</param>
    public RecordedEvent Record(VenueEvent happened, Command? command, ClientReference? reference)
    {
        var row = EventRow.Of(happened);
        countEvent(row.Event, row.Code);
        tables.Add(new StoredEvent(++LastEvent, row, (happened as Traded)?.Contra.Leaves));
        var recorded = happened switch
        {
            Accepted accepted => new RecordedEvent(LastEvent, happened, Open(accepted.Order, (NewOrder)command!, reference)),
            Modified modified => new RecordedEvent(LastEvent, happened, Modify(modified.Order)),
            Cancelled cancelled => new RecordedEvent(LastEvent, happened, Update(cancelled.Order, cancelled.Code)),
            Expired expired => new RecordedEvent(LastEvent, happened, Update(expired.Order, expired.Code)),
            BlockTraded block => new RecordedEvent(LastEvent, happened, Update(block.Order)),
            Traded trade => new RecordedEvent(LastEvent, happened, Update(trade.Order), Update(trade.Contra)),
            _ => new RecordedEvent(LastEvent, happened, null),
        };
        if (happened is Traded match)
        {
            traded.Add(match.Order.Series);
        }
        else if (happened is PhaseChanged change)
        {
            NotePhase(change.Product, change.Phase);
        }
        else if (reference is not null && happened is Modified or Cancelled)
        {
            tables.AddId(reference.Id, recorded.Order!.State.Number);
            recorded = recorded with { Replaced = recorded.Order.ClientId };
            recorded.Order.ClientId = reference.ClientId;
        }

        return recorded;
    }

    /// <summary>Writes each order and book once, however often it changed since the last commit.</summary>
    public void Save(DateOnly today)
    {
        foreach (var order in changed)
        {
            tables.Save(order);
            if (order.State.Status != OrderStatus.Open)
            {
                orders.Remove(order.State.Number);
            }
        }

        foreach (var series in traded)
        {
            var book = venue.Depth(series, levels: 0);
            tables.Save(new BookPrices(series, today, book.LastPrice, book.High, book.Low));
        }

        changed.Clear();
        traded.Clear();
    }

    private JournaledOrder Open(OrderState order, NewOrder command, ClientReference? reference)
    {
        orders.Add(
            LastOrder = order.Number,
            new JournaledOrder(order, JournaledOrder.TermsOf(command))
            {
                Values = MarketValuesSnapshot.Of(command.Market),
                ClientAccount = reference?.Account,
                ClientId = reference?.ClientId,
                Priority = LastEvent,
            }
        );
        tables.AddId(order.Id, order.Number);

        // The venue announces phases only for products with open orders, so this may be the first word of it.
        NotePhase(order.Series.Product, venue.PhaseOf(order.Series.Product));
        return Update(order);
    }

    private JournaledOrder Modify(OrderState order)
    {
        var kept = orders[order.Number];
        if (order.Price != kept.State.Price || order.Quantity > kept.State.Quantity)
        {
            kept.Priority = LastEvent;
        }

        return Update(order);
    }

    private JournaledOrder Update(OrderState order, string? code = null)
    {
        var kept = orders[order.Number];
        kept.State = order;
        kept.Code = code;
        changed.Add(kept);
        return kept;
    }

    private void NotePhase(string product, Phase phase)
    {
        if (!phases.TryGetValue(product, out var known) || known != phase)
        {
            tables.Save(product, phases[product] = phase);
        }
    }
}
