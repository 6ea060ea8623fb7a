namespace Tickbook;

/// <summary>The words that files, output and routes use for the library's enums.</summary>
internal static class Names
{
    public static readonly string[] Channels = ["book", "tes", "enlight"];
    public static readonly string[] Allocations = ["time", "pro-rata"];
    public static readonly string[] Outcomes = ["pass", "warn", "unknown", "reject", "error"];

    public static readonly string[] Phases =
    [
        "closed",
        "pre-trading",
        "auction",
        "continuous",
        "post-trading",
        "off-book",
        "off-book-post-trading",
        "halt",
    ];

    public static string Name(this Channel channel) => Channels[(int)channel];

    public static string Name(this Allocation allocation) => Allocations[(int)allocation];

    public static string Name(this Outcome outcome) => Outcomes[(int)outcome];

    public static string Name(this Phase phase) => Phases[(int)phase];

    /// <summary>The channel as a sentence names it.</summary>
    public static string Title(this Channel channel) =>
        channel switch
        {
            Channel.Tes => "TES",
            Channel.EnLight => "EnLight",
            _ => "the order book",
        };

    /// <summary>The place of a word in one of the lists above, which is its enum's value.</summary>
    public static int? Find(string[] names, string text) =>
        Array.FindIndex(names, name => name.Equals(text, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? index
            : null;
}
