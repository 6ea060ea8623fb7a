namespace Tickbook;

/// <summary>The words that files, output and routes use for the library's enums.</summary>
public static class Names
{
    /// <summary>The words for the channels.</summary>
    public static Vocabulary<Channel> Channel { get; } =
        new()
        {
            { Tickbook.Channel.Book, "book" },
            { Tickbook.Channel.Tes, "tes" },
            { Tickbook.Channel.EnLight, "enlight" },
        };

    /// <summary>The words for the allocation schemes.</summary>
    public static Vocabulary<Allocation> Allocation { get; } =
        new()
        {
            { Tickbook.Allocation.Time, "time" },
            { Tickbook.Allocation.ProRata, "pro-rata" },
            { Tickbook.Allocation.TimeProRata, "time-pro-rata" },
        };

    /// <summary>The words for the path priorities.</summary>
    public static Vocabulary<PathPriority> PathPriority { get; } =
        new()
        {
            { Tickbook.PathPriority.Direct, "direct" },
            { Tickbook.PathPriority.Synthetic, "synthetic" },
            { Tickbook.PathPriority.ProRata, "pro-rata" },
        };

    /// <summary>The words for the outcomes of a check.</summary>
    public static Vocabulary<Outcome> Outcome { get; } =
        new()
        {
            { Tickbook.Outcome.Pass, "pass" },
            { Tickbook.Outcome.Warn, "warn" },
            { Tickbook.Outcome.Unknown, "unknown" },
            { Tickbook.Outcome.Reject, "reject" },
            { Tickbook.Outcome.Error, "error" },
        };

    /// <summary>The words for the phases of a day.</summary>
    public static Vocabulary<Phase> Phase { get; } =
        new()
        {
            { Tickbook.Phase.Closed, "closed" },
            { Tickbook.Phase.PreTrading, "pre-trading" },
            { Tickbook.Phase.Auction, "auction" },
            { Tickbook.Phase.Continuous, "continuous" },
            { Tickbook.Phase.PostTrading, "post-trading" },
            { Tickbook.Phase.OffBook, "off-book" },
            { Tickbook.Phase.OffBookPostTrading, "off-book-post-trading" },
            { Tickbook.Phase.Halt, "halt" },
        };

    /// <summary>The words for the ways in which a fact is known.</summary>
    public static Vocabulary<Basis> Basis { get; } =
        new()
        {
            { Tickbook.Basis.Stated, "stated" },
            { Tickbook.Basis.Observed, "observed" },
            { Tickbook.Basis.Assumed, "assumed" },
        };

    /// <summary>The words for futures and options.</summary>
    public static Vocabulary<InstrumentKind> InstrumentKind { get; } =
        new() { { Tickbook.InstrumentKind.Future, "future" }, { Tickbook.InstrumentKind.Option, "option" } };

    /// <summary>The words for the kinds of rule.</summary>
    public static Vocabulary<RuleKinds> RuleKind { get; } =
        new()
        {
            { RuleKinds.Ticks, "ticks" },
            { RuleKinds.Strikes, "strikes" },
            { RuleKinds.Expiries, "expiries" },
            { RuleKinds.Hours, "hours" },
            { RuleKinds.Blocks, "blocks" },
        };

    /// <summary>The words for the order types that only some products take.</summary>
    public static Vocabulary<OrderTypes> OrderType { get; } =
        new()
        {
            { OrderTypes.None, "none" },
            { OrderTypes.Stop, "stop" },
            { OrderTypes.StopLimit, "stop-limit" },
            { OrderTypes.OneCancelsOther, "oco" },
        };

    /// <summary>The word, such as <c>tes</c>.</summary>
    public static string Name(this Channel value) => Channel.WordOf(value);

    /// <summary>The word, such as <c>pro-rata</c>.</summary>
    public static string Name(this Allocation value) => Allocation.WordOf(value);

    /// <summary>The word, such as <c>synthetic</c>.</summary>
    public static string Name(this PathPriority value) => PathPriority.WordOf(value);

    /// <summary>The word, such as <c>warn</c>.</summary>
    public static string Name(this Outcome value) => Outcome.WordOf(value);

    /// <summary>The word, such as <c>pre-trading</c>.</summary>
    public static string Name(this Phase value) => Phase.WordOf(value);

    /// <summary>The word, such as <c>observed</c>.</summary>
    public static string Name(this Basis value) => Basis.WordOf(value);

    /// <summary>The word, such as <c>option</c>.</summary>
    public static string Name(this InstrumentKind value) => InstrumentKind.WordOf(value);

    /// <summary>The word of each kind that is set, with commas between.</summary>
    public static string Name(this RuleKinds value) => string.Join(", ", RuleKind.WordsOfFlags(value));

    /// <summary>The channel as a sentence names it.</summary>
    internal static string Title(this Channel channel) =>
        channel switch
        {
            Tickbook.Channel.Tes => "TES",
            Tickbook.Channel.EnLight => "EnLight",
            _ => "the order book",
        };
}
