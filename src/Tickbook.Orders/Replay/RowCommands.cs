using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Orders;

/// <summary>Turns the row that a reader stands on into a command for the venue.</summary>
internal sealed class RowCommands(OrderReader row, TradingVenue venue, Renamings renamings)
{
    private static readonly Refusal Fraction = new(
        FindingCodes.QuantityInvalid,
        "A quantity must be a whole number of contracts."
    );

    private readonly WordColumn<RowAction> actions = new(OrderColumn.Action, action => action.ToString().ToLowerInvariant());
    private readonly WordColumn<TimeInForce> validities = new(OrderColumn.Tif, VenueNames.Name);
    private readonly WordColumn<Phase> phases = new(OrderColumn.Phase, phase => phase.Name());
    private readonly WordColumn<SelfMatchMode> selfMatchModes = new(OrderColumn.SmpMode, VenueNames.Name);
    private (string Product, Expiry? Expiry, Expiry? FarExpiry, Price? Strike, PutCall? Right, int Version) lastKey;
    private Series? lastSeries;

    private enum RowAction
    {
        New,
        Modify,
        Cancel,
        Confirm,
        Phase,
    }

    private string Product => row.Order.Product.Id;

    public RowCommand Read()
    {
        // Some programs call the side "action".
        var side = SideNamed(row[OrderColumn.Action]);
        var isPhaseAlone = row.Order.Side is null && !row[OrderColumn.Phase].IsEmpty;
        var asked = side is null ? actions.Read(row) : RowAction.New;
        var read = (asked ?? (isPhaseAlone ? RowAction.Phase : RowAction.New)) switch
        {
            _ when row.Fault is not null => null,
            RowAction.New => Enter(side ?? row.Order.Side),
            RowAction.Phase => Force(),
            var action => Change(action),
        };
        return row.Fault is { } cause ? Reject(null, new Refusal(FindingCodes.RowUnreadable, cause)) : read!;
    }

    private static MarketValues? ValuesOf(in OrderTerms terms) =>
        terms is not { Channel: not Channel.Book, Interval: { Settlement: { } settlement, Margin: { } margin } inputs }
            ? null
            : new(settlement.ToDecimal(), default)
            {
                Margin = inputs.MarginIsPercent ? Margin.Percent(margin.ToDecimal()) : Margin.Points(margin.ToDecimal()),
                High = inputs.Highest?.ToDecimal(),
                Low = inputs.Lowest?.ToDecimal(),
            };

    // The usual actions are told apart first, so that they are not decoded.
    private static Side? SideNamed(ReadOnlySpan<byte> action) =>
        action.IsEmpty || char.IsAsciiDigit((char)action[0]) || Words.IsOneOf(action, ["new", "cancel", "modify"])
            ? null
            : Words.ReadSide(CellText.Decode(action)).Value;

    // These are other exchanges' kinds of validity, and FIX's numbers for them.
    private static bool IsForeignValidity(ReadOnlySpan<byte> cell) =>
        Words.IsOneOf(cell, ["fok", "aon", "gtx", "opg", "atc", "2", "5", "7"]);

    private RowCommand Enter(Side? side)
    {
        ref readonly var terms = ref row.Order.Terms;
        Require(Product.Length > 0, OrderColumn.Product);
        Require(side is not null, OrderColumn.Side);
        Require(terms.Quantity is not null, OrderColumn.Quantity);
        var time = Time(Product, terms.Channel);
        var until = row.ReadDate(OrderColumn.Until);
        if (IsForeignValidity(row[OrderColumn.Tif]))
        {
            return Reject(time, Refusal.Unsupported($"Eurex has no time in force '{Text(OrderColumn.Tif)}'."));
        }

        var validity = validities.Read(row) ?? (until is null ? TimeInForce.Day : TimeInForce.GoodTillDate);
        if (terms.QuantityHasFraction)
        {
            return Reject(time, Fraction);
        }

        if (terms.IsStrategy)
        {
            var reason = "The venue trades no strategy but calendar spreads, whose expiry is written like 2020-03/2020-06.";
            return Reject(time, new Refusal(FindingCodes.StrategyUnsupported, reason));
        }

        var id = Text(OrderColumn.Id) ?? $"#{row.Line}";
        var limit = terms.Price?.ToDecimal();
        return Ask(
            new NewOrder(time, id, CurrentSeries(), side.GetValueOrDefault(), limit, terms.Quantity.GetValueOrDefault())
            {
                TimeInForce = validity,
                Until = until,
                Account = Text(OrderColumn.Account),
                Channel = terms.Channel,
                Counterparty = Text(OrderColumn.Counterparty),
                Market = ValuesOf(terms),
                StopPrice = Stop(),
                IsOneCancelsOther = Words.IsOneOf(row[OrderColumn.Type], ["oco"]),
                SelfMatchId = Text(OrderColumn.Smp),
                SelfMatchMode = selfMatchModes.Read(row),
            }
        );
    }

    private RowCommand Change(RowAction action)
    {
        ref readonly var terms = ref row.Order.Terms;
        var original = Text(OrderColumn.OriginalId);
        var id = renamings.FirstIdOf(original ?? Text(OrderColumn.Id) ?? "");
        Require(id.Length > 0, OrderColumn.Id);
        var order = action != RowAction.Cancel || Product.Length == 0 ? venue.FindOrder(id) : null;
        var time = Time(order?.Series.Product ?? Product, order?.Channel ?? Channel.Book);
        if (action != RowAction.Modify)
        {
            return Ask(
                action == RowAction.Cancel ? new CancelOrder(time, id) : new ConfirmBlock(time, id, Text(OrderColumn.Account))
            );
        }

        if (terms.QuantityHasFraction)
        {
            return Reject(time, Fraction);
        }

        if (order?.Status == OrderStatus.Open && row.Order.Side is { } side && side != order.Side)
        {
            return Reject(time, Refusal.Unsupported("An order cannot change its side."));
        }

        var change = new ModifyOrder(time, id, terms.Price?.ToDecimal(), terms.Quantity) { StopPrice = Stop() };
        return new RowCommand(row.Line, time, change) { NewId = original is null ? null : Text(OrderColumn.Id) };
    }

    private RowCommand Force()
    {
        Require(Product.Length > 0, OrderColumn.Product);
        Require(!row[OrderColumn.Phase].IsEmpty, OrderColumn.Phase);
        return Ask(new ForcePhase(Time(Product, Channel.Book), Product, phases.Read(row).GetValueOrDefault()));
    }

    private RowCommand Ask(Command command) => new(row.Line, command.Time, command) { IsTrade = row.Order.Terms.IsTrade };

    // Exports write 0 for an order that has no stop.
    private decimal? Stop() => row.ReadPrice(OrderColumn.Stop) is { } stop && stop != Price.Zero ? stop.ToDecimal() : null;

    private RowCommand Reject(DateTimeOffset? time, Refusal refusal)
    {
        var day = row.Order.Terms.Day;
        var ownTime =
            day == default ? null : row.Instant ?? (DateTimeOffset?)Frankfurt.FromLocal(day.ToDateTime(TimeOnly.MinValue));
        return new RowCommand(row.Line, time, null)
        {
            Rejection = new RowRejection(ownTime, Text(OrderColumn.Id), Product, refusal),
        };
    }

    private DateTimeOffset Time(string product, Channel channel) =>
        row.Order.Terms.Time is null ? venue.TradingTime(product, channel, row.Order.Terms.Day) : row.Instant.GetValueOrDefault();

    // The venue finds a book quickest if it is given the same object as before.
    private Series CurrentSeries()
    {
        ref readonly var terms = ref row.Order.Terms;
        var key = (Product, terms.Expiry, terms.FarExpiry, terms.Strike, row.Order.Right, terms.Version);
        if (lastSeries is null || !key.Equals(lastKey))
        {
            lastKey = key;
            lastSeries = new Series(Product, key.Expiry, key.Strike?.ToDecimal(), key.Right, key.Version)
            {
                FarExpiry = key.FarExpiry,
            };
        }

        return lastSeries;
    }

    private string? Text(OrderColumn column) => row[column] is { IsEmpty: false } cell ? CellText.Decode(cell) : null;

    private void Require(bool isThere, OrderColumn column)
    {
        if (!isThere)
        {
            row.Refuse($"the {column.Name()} is empty");
        }
    }
}
