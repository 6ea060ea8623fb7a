using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>How amendments write IDs and names, and when two spellings are the same.</summary>
internal static partial class Spelling
{
    public const string GroupId = @"(?-i:\b[A-Z]{2}[0-9]{2}\b)";
    public const string ProductId = @"(?-i:(?=[0-9]*[A-Z])[A-Z0-9]{2,6}(?:(?<=[1-5])(?:/[1-5])+)?)";

    public const string ProductTitle = "Produ[ck]t[- ]?ID";
    public const string GroupTitle = "(?:Group[- ]?ID|Gruppenkennung)";
    public const string WithGroups = "(?:with (?:the )?group[- ]?IDs?|mit (?:der |den )?Gruppenkennung(?:en)?) ?";

    /// <summary>The sign before an item of a list, if it has one.</summary>
    public const string Bullet = @"(?:[^\w\s\[(] ?|\(?[a-z]\) )?";

    /// <summary>The number before a paragraph, if it has one.</summary>
    public const string Paragraph = Bullet + @"(?:\([0-9]{1,2}\) ?)?";

    /// <summary>Group IDs, with whatever commas and "and"s a redline leaves between them.</summary>
    public const string GroupList = @"(?>(?:" + GroupId + @"|[,/ ]|\b(?:and|or|und|oder)\b)*)";

    /// <summary>The rest of a sentence, provided that it has no figure. Words with a figure may state a rule.</summary>
    public const string PlainWords = @"[^.0-9\[]{0,300}?";

    public static bool IsProductId(string word) => Product().IsMatch(word);

    public static IEnumerable<Match> GroupsIn(string text) => Group().Matches(text);

    /// <summary>A name without case, punctuation and the words that the exchange adds or omits at will.</summary>
    public static string Key(string name) => Filler().Replace(name.ToUpperInvariant(), "");

    [GeneratedRegex($"^{ProductId}$")]
    private static partial Regex Product();

    [GeneratedRegex(GroupId)]
    private static partial Regex Group();

    [GeneratedRegex(
        @"\b(?:AND LEPOS|THE|DEN|DIE|DAS|AUF|ON|INDEX(?= *$| *\()|INDICES|CONTRACTS)\b|(?<=[0-9]) ?(?:SM|TM)\b|\(R\)|[^\p{L}0-9]"
    )]
    private static partial Regex Filler();
}
