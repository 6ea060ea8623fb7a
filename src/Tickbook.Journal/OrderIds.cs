namespace Tickbook.Journal;

/// <summary>
/// The venue has one space of IDs. An order over HTTP keeps its own, and one over FIX is <c>CompID/ClOrdID</c>. Neither an HTTP
/// ID nor a CompID may hold a slash, so nobody can name another's order.
/// </summary>
internal static class OrderIds
{
    public const int MaxLength = 64;

    public static readonly string Rule = $"1 to {MaxLength} characters, without a slash or a control character";

    public static bool IsText(string text) => text.Length is > 0 and <= MaxLength && !text.Any(char.IsControl);

    /// <summary>Dots alone would vanish from a path.</summary>
    public static bool IsPlain(string id) => IsText(id) && !id.Contains('/') && id is not ("." or "..");

    public static string Of(string client, string clientId) => $"{client}/{clientId}";

    /// <summary>The CompID in an ID, if it came over FIX.</summary>
    public static string? ClientOf(string id) => id.IndexOf('/') is >= 0 and var slash ? id[..slash] : null;

    public static string WithoutClient(string id) => id[(id.IndexOf('/') + 1)..];
}
