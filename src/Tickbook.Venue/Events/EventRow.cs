using System.Text.Json;

namespace Tickbook.Venue;

/// <summary>An event as one flat row, the same for <c>replay</c> and for HTTP. What does not apply is null.</summary>
internal record struct EventRow(DateTimeOffset? Time, string Event, string? Id = null, Series? Series = null)
{
    public const string RejectedEvent = "rejected";

    public static readonly string[] Columns =
        "time,event,id,product,expiry,strike,put_call,side,price,quantity,leaves,contra_id,code".Split(',');

    public Side? Side { get; init; }

    public decimal? Price { get; init; }

    /// <summary>What the event is about: the order's total, what traded, or the rest that was cancelled or expired.</summary>
    public long? Quantity { get; init; }

    public long? Leaves { get; init; }

    public string? ContraId { get; init; }

    /// <summary>Why an order was rejected or ended; for a phase, its name.</summary>
    public string? Code { get; init; }

    public string? Account { get; init; }

    public string? ContraAccount { get; init; }

    public string? Message { get; init; }

    public Source? Source { get; init; }

    public static EventRow Of(VenueEvent happened) =>
        happened switch
        {
            Accepted e => Of(e, "accepted", e.Order),
            Cancelled e => Of(e, "cancelled", e.Order) with { Quantity = e.Order.Quantity - e.Order.Filled, Code = e.Code },
            Traded e => Of(e, "trade", e.Order) with
            {
                Price = e.Price,
                Quantity = e.Quantity,
                ContraId = e.Contra.Id,
                ContraAccount = e.Contra.Account,
            },
            Rejected e => Of(e.Time, e.Command) with
            {
                Code = e.Code,
                Message = e.Message,
                Source = e.Verdict?.Findings[0].Source,
            },
            Modified e => Of(e, "modified", e.Order),
            Expired e => Of(e, "expired", e.Order) with { Quantity = e.Order.Quantity - e.Order.Filled, Code = e.Code },
            BlockTraded e => Of(e, "block", e.Order),
            PhaseChanged e => new(e.Time, "phase", null, new Series(e.Product)) { Code = e.Phase.Name() },
            _ => throw new ArgumentException("There is no such event.", nameof(happened)),
        };

    /// <summary>The <see cref="Columns"/>, and what CSV leaves out, into an object that the caller starts and ends.</summary>
    public readonly void WriteFields(Utf8JsonWriter json)
    {
        if (Time is { } time)
        {
            json.WriteString("time"u8, time);
        }
        else
        {
            json.WriteNull("time"u8);
        }

        json.WriteString("event"u8, Event);
        json.WriteString("id"u8, Id);
        json.WriteString("product"u8, Series?.Product);
        json.WriteString("expiry"u8, Series?.Expiry?.ToString());
        WriteNumber(json, "strike"u8, Series?.Strike);
        json.WriteString("put_call"u8, Series?.PutCall?.Letter());
        json.WriteString("side"u8, Side?.Name());
        WriteNumber(json, "price"u8, Price);
        WriteNumber(json, "quantity"u8, Quantity);
        WriteNumber(json, "leaves"u8, Leaves);
        json.WriteString("contra_id"u8, ContraId);
        json.WriteString("code"u8, Code);
        WriteNumber(json, "version"u8, Id is null ? null : Series?.Version);
        json.WriteString("account"u8, Account);
        json.WriteString("contra_account"u8, ContraAccount);
        json.WriteString("clause"u8, Source?.Clause);
        json.WriteString("message"u8, Message);
    }

    private static EventRow Of(VenueEvent e, string name, OrderState order) =>
        new(e.Time, name, order.Id, order.Series)
        {
            Side = order.Side,
            Price = order.Price,
            Quantity = order.Quantity,
            Leaves = order.Leaves,
            Account = order.Account,
            ContraAccount = order.Counterparty,
        };

    private static EventRow Of(DateTimeOffset time, Command refused) =>
        refused switch
        {
            NewOrder order => new(time, RejectedEvent, order.Id, order.Series)
            {
                Side = Enum.IsDefined(order.Side) ? order.Side : null,
                Price = order.Price,
                Quantity = order.Quantity,
                Account = order.Account,
            },
            ModifyOrder change => new(time, RejectedEvent, change.Id) { Price = change.Price, Quantity = change.Quantity },
            CancelOrder cancel => new(time, RejectedEvent, cancel.Id),
            ConfirmBlock consent => new(time, RejectedEvent, consent.Id) { Account = consent.Account },
            ForcePhase force => new(time, RejectedEvent, null, new Series(force.Product)),
            _ => new(time, RejectedEvent),
        };

    private static void WriteNumber(Utf8JsonWriter json, ReadOnlySpan<byte> name, decimal? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
