using System.Text;
using Tickbook.Orders;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Cli;

/// <summary>A row's command, or why it is none. A row that could be read has a time even then.</summary>
internal readonly record struct RowCommand(Command? Command, DateTimeOffset? Time = null, Refusal? Refusal = null);

/// <summary>Turns the row that a reader stands on into a command for the venue.</summary>
internal sealed class RowCommands(OrderReader row, Rulebook rulebook, TradingVenue venue, Renamings renamings)
{
    private static readonly string[] Actions = ["new", "modify", "cancel", "confirm", "phase"];

    // Other exchanges' kinds of validity, and FIX's numbers for them.
    private static readonly string[] ForeignValidities = ["fok", "aon", "gtx", "opg", "atc", "2", "5", "7"];

    private (string Product, Expiry? Expiry, Price? Strike, PutCall? Right, int Version) lastKey;
    private Series? lastSeries;
    private string? fault;

    private enum RowAction
    {
        New,
        Modify,
        Cancel,
        Confirm,
        Phase,
    }

    /// <summary>The ID that the row gives to the order it modifies, as a FIX replace does.</summary>
    public string? NewName { get; private set; }

    public RowCommand Read()
    {
        (fault, NewName) = (null, null);
        var isPhaseAlone = row.Side is null && !row[Column.Phase].IsEmpty;
        var action = (RowAction)(Word(Column.Action, Actions) ?? (isPhaseAlone ? (int)RowAction.Phase : 0));
        var read =
            row.Fault is not null || fault is not null ? default
            : action == RowAction.New ? Enter()
            : action == RowAction.Phase ? Force()
            : Change(action);
        return (row.Fault ?? fault) is { } cause ? new(null, null, new Refusal(Codes.RowUnreadable.Name(), cause)) : read;
    }

    public string? Text(Column column) => row[column] is { IsEmpty: false } cell ? CellText.Decode(cell) : null;

    private static MarketValues? ValuesOf(in IntervalInputs inputs) =>
        inputs is not { Settlement: { } settlement, Margin: { } margin }
            ? null
            : new(settlement.ToDecimal(), default)
            {
                Margin = inputs.MarginIsPercent ? Margin.Percent(margin.ToDecimal()) : Margin.Points(margin.ToDecimal()),
                High = inputs.Highest?.ToDecimal(),
                Low = inputs.Lowest?.ToDecimal(),
            };

    private static int? Find(ReadOnlySpan<byte> cell, string[] words)
    {
        for (var i = 0; i < words.Length; i++)
        {
            if (Ascii.EqualsIgnoreCase(cell, words[i]))
            {
                return i;
            }
        }

        return null;
    }

    private RowCommand Enter()
    {
        ref readonly var terms = ref row.Terms;
        Require(row.Product.Id.Length > 0, Column.Product);
        Require(row.Side is not null, Column.Side);
        Require(terms.Quantity is not null, Column.Quantity);
        var (time, until) = (Time(row.Product.Id, terms.Channel), row.Date(Column.Until));
        if (Find(row[Column.Tif], ForeignValidities) is not null)
        {
            return new(null, time, Refusal.Unsupported($"Eurex has no time in force '{Text(Column.Tif)}'."));
        }

        var validity = (TimeInForce?)Word(Column.Tif, VenueNames.TimesInForce);
        if (terms.IsStrategy || terms.QuantityHasFraction)
        {
            return new(null, time, Refusal.By(rulebook.Explain(row.Product.Id, terms)));
        }

        var (id, side) = (Text(Column.Id) ?? $"#{row.Line}", row.Side == OrderSide.Buy ? Side.Buy : Side.Sell);
        return new(
            new NewOrder(time, id, CurrentSeries(), side, terms.Price?.ToDecimal(), terms.Quantity.GetValueOrDefault())
            {
                TimeInForce = validity ?? (until is null ? TimeInForce.Day : TimeInForce.GoodTillDate),
                Until = until,
                Account = Text(Column.Account),
                Channel = terms.Channel,
                Counterparty = Text(Column.Counterparty),
                Market = ValuesOf(terms.Interval),
            }
        );
    }

    private RowCommand Change(RowAction action)
    {
        var original = Text(Column.OriginalId);
        var id = renamings.FirstIdOf(original ?? Text(Column.Id) ?? "");
        Require(id.Length > 0, Column.Id);
        var order = action != RowAction.Cancel || row.Product.Id.Length == 0 ? venue.FindOrder(id) : null;
        var time = Time(order?.Series.Product ?? row.Product.Id, order?.Channel ?? Channel.Book);
        if (action != RowAction.Modify)
        {
            return new(action == RowAction.Cancel ? new CancelOrder(time, id) : new ConfirmBlock(time, id, Text(Column.Account)));
        }

        NewName = original is null ? null : Text(Column.Id);
        var changesSide =
            order?.Status == OrderStatus.Open && row.Side is { } side && (side == OrderSide.Buy) != (order.Side == Side.Buy);
        return row.Terms.QuantityHasFraction
                ? new(null, time, new Refusal(Codes.QuantityInvalid.Name(), "A quantity must be a whole number of contracts."))
            : changesSide ? new(null, time, Refusal.Unsupported("An order cannot change its side."))
            : new(new ModifyOrder(time, id, row.Terms.Price?.ToDecimal(), row.Terms.Quantity));
    }

    private RowCommand Force()
    {
        Require(row.Product.Id.Length > 0, Column.Product);
        Require(!row[Column.Phase].IsEmpty, Column.Phase);
        var phase = (Phase)Word(Column.Phase, Names.Phases).GetValueOrDefault();
        return new(new ForcePhase(Time(row.Product.Id, Channel.Book), row.Product.Id, phase));
    }

    private DateTimeOffset Time(string product, Channel channel) =>
        row.Terms.Time is null ? venue.TradingTime(product, channel, row.Terms.Day) : row.Instant.GetValueOrDefault();

    // The venue finds a book quickest if it is given the same object as before.
    private Series CurrentSeries()
    {
        var key = (row.Product.Id, row.Terms.Expiry, row.Terms.Strike, row.PutCall, row.Terms.Version);
        if (lastSeries is null || !key.Equals(lastKey))
        {
            (lastKey, lastSeries) = (key, new Series(key.Id, key.Expiry, key.Strike?.ToDecimal(), key.PutCall, key.Version));
        }

        return lastSeries;
    }

    private int? Word(Column column, string[] words)
    {
        var index = Find(row[column], words);
        if (index is null && Text(column) is { } text && !Words.IsNull(row[column]))
        {
            fault ??= $"{column.Name()} {SafeText.Quote(text)} is none of {string.Join(", ", words)}";
        }

        return index;
    }

    private void Require(bool isThere, Column column) => fault ??= isThere ? null : $"the {column.Name()} is empty";
}
