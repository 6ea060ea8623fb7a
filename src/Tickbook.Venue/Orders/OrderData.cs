using System.Text.Json.Serialization;

namespace Tickbook.Venue;

/// <summary>
/// All values of an order. As a struct they can be kept after its end without work for the garbage collector. They are packed
/// into 96 bytes, because the ended orders pass through the processor's cache and push the books out of it.
/// </summary>
internal record struct OrderData
{
    private RareTerms? rare;
    private long limit;
    private int untilPlusOne;
    private byte side;
    private byte timeInForce;
    private byte status;
    private bool hasLimit;

    public string Id { get; set; }

    public long Number { get; set; }

    public Series Series { get; set; }

    public string? Account { get; set; }

    public long Quantity { get; set; }

    public long Filled { get; set; }

    /// <summary>Price units times quantity, over all fills.</summary>
    public Int128 Turnover { get; set; }

    /// <summary>Rises each time that any order goes to the end of a queue, so the lower number is the older order.</summary>
    public long Priority { get; set; }

    public Side Side
    {
        readonly get => (Side)side;
        set => side = byte.CreateSaturating((uint)value);
    }

    public TimeInForce TimeInForce
    {
        readonly get => (TimeInForce)timeInForce;
        set => timeInForce = byte.CreateSaturating((uint)value);
    }

    public OrderStatus Status
    {
        readonly get => (OrderStatus)status;
        set => status = (byte)value;
    }

    public DateOnly? Until
    {
        readonly get => untilPlusOne == 0 ? null : DateOnly.FromDayNumber(untilPlusOne - 1);
        set => untilPlusOne = value?.DayNumber + 1 ?? 0;
    }

    /// <summary>In the units of <see cref="Tickbook.Price"/>.</summary>
    public long? Limit
    {
        readonly get => hasLimit ? limit : null;
        set
        {
            hasLimit = value.HasValue;
            limit = value.GetValueOrDefault();
        }
    }

    public Channel Channel
    {
        readonly get => rare?.Channel ?? Channel.Book;
        set => Rare = value == Channel ? Rare : Rare with { Channel = value };
    }

    public string? Counterparty
    {
        readonly get => rare?.Counterparty;
        set => Rare = value == Counterparty ? Rare : Rare with { Counterparty = value };
    }

    public MarketValues? MarketValues
    {
        readonly get => rare?.MarketValues;
        set => Rare = value == MarketValues ? Rare : Rare with { MarketValues = value };
    }

    /// <summary>In the units of <see cref="Tickbook.Price"/>.</summary>
    public long? Stop
    {
        readonly get => rare?.Stop;
        set => Rare = value == Stop ? Rare : Rare with { Stop = value };
    }

    public bool IsOneCancelsOther
    {
        readonly get => rare is { IsOneCancelsOther: true };
        set => Rare = value == IsOneCancelsOther ? Rare : Rare with { IsOneCancelsOther = value };
    }

    public bool IsTriggered
    {
        readonly get => rare is { IsTriggered: true };
        set => Rare = value == IsTriggered ? Rare : Rare with { IsTriggered = value };
    }

    public string? SelfMatchId
    {
        readonly get => rare?.SelfMatchId;
        set => Rare = value == SelfMatchId ? Rare : Rare with { SelfMatchId = value };
    }

    public SelfMatchMode? SelfMatchMode
    {
        readonly get => rare?.SelfMatchMode;
        set => Rare = value == SelfMatchMode ? Rare : Rare with { SelfMatchMode = value };
    }

    /// <summary>Whether it is an order in the book without a stop, a self-match ID or any value of a block trade.</summary>
    public readonly bool IsPlain => rare is null;

    public readonly long Leaves => Status == OrderStatus.Open ? Quantity - Filled : 0;

    [JsonIgnore]
    public decimal? Price
    {
        readonly get => PriceUnits.ToDecimal(Limit);
        set => Limit = PriceUnits.From(value);
    }

    [JsonIgnore]
    public decimal? StopPrice
    {
        readonly get => PriceUnits.ToDecimal(Stop);
        set => Stop = PriceUnits.From(value);
    }

    private RareTerms Rare
    {
        readonly get => rare ?? RareTerms.None;
        set => rare = ReferenceEquals(value, RareTerms.None) ? null : value;
    }

    /// <summary>The values that a plain order in the book does not have.</summary>
    private sealed record RareTerms
    {
        public static readonly RareTerms None = new();

        public Channel Channel { get; init; }

        public string? Counterparty { get; init; }

        public MarketValues? MarketValues { get; init; }

        public long? Stop { get; init; }

        public bool IsOneCancelsOther { get; init; }

        public bool IsTriggered { get; init; }

        public string? SelfMatchId { get; init; }

        public SelfMatchMode? SelfMatchMode { get; init; }
    }
}
