using System.Globalization;
using System.Text;
using QuickFix.Fields;

namespace Tickbook.Fix;

/// <summary>Makes a client's text safe for the log: it stays on one line, and holds no secret.</summary>
internal static class LogText
{
    private const string Mask = "***";
    private const int LongestText = 500;

    // These two come from FIX 5.0.
    private const int EncryptedPassword = 1402;
    private const int EncryptedNewPassword = 1404;

    /// <summary>
    /// Writes a bar, a backslash and whatever is not printable ASCII as <c>\x0A</c>, and cuts a long text short.
    /// </summary>
    public static string Escape(string text) =>
        text.Length <= LongestText ? EscapeAll(text) : EscapeAll(text[..LongestText]) + "...";

    /// <summary>A message with bars between its fields, and with its secrets masked.</summary>
    public static string OfMessage(string message)
    {
        var shown = new StringBuilder();
        foreach (var field in message.Split(Fix44.Soh, StringSplitOptions.RemoveEmptyEntries))
        {
            if (field.Split('=', 2) is not [var number, _] || !int.TryParse(number, CultureInfo.InvariantCulture, out var tag))
            {
                // This is no field, so it may be a mistyped Password, or the rest of a secret that holds a separator.
                shown.Append(Mask);
            }
            else
            {
                shown.Append(IsSecret(tag) ? $"{tag}={Mask}" : EscapeAll(field));
            }

            shown.Append('|');
        }

        return shown.ToString();
    }

    // Some clients send a token as their Username.
    private static bool IsSecret(int tag) =>
        tag is Tags.Password or Tags.NewPassword or Tags.Username or Tags.RawData or Tags.SecureData or Tags.Signature
            or EncryptedPassword or EncryptedNewPassword;

    private static string EscapeAll(string text) =>
        string.Concat(text.Select(letter => letter is < ' ' or > '~' or '|' or '\\' ? $"\\x{(int)letter:X2}" : $"{letter}"));
}
