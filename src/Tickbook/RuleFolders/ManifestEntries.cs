using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Tickbook;

/// <summary>A key of a manifest with its value. At most one of the three kinds of value is set.</summary>
internal sealed record ManifestEntry(string Key, int Line)
{
    public string? Quoted { get; init; }

    public string? Date { get; init; }

    public long? Number { get; init; }
}

/// <summary>Parses the TOML of a manifest.</summary>
internal static class ManifestEntries
{
    /// <summary>The key that stands for a <c>[section]</c>.</summary>
    public const string Section = "[]";

    /// <exception cref="InputException">The text is not TOML.</exception>
    public static List<ManifestEntry> Parse(string file, string text) => ParsePlain(text) ?? ParseToml(file, text);

    // Loading Tomlyn takes longer than a whole question, so it reads only the manifests that this cannot.
    private static List<ManifestEntry>? ParsePlain(string text)
    {
        List<ManifestEntry> entries = [];
        var lines = text.Split('\n');
        for (var i = 0; i < lines.Length; i++)
        {
            if (lines[i] is [] or ['#', ..])
            {
                continue;
            }

            if (
                lines[i].Split(" = ", 2) is not [var key, var value]
                || !RowScopes.IsId(key)
                || Plain(key, i + 1, value) is not { } entry
            )
            {
                return null;
            }

            entries.Add(entry);
        }

        return entries;
    }

    private static ManifestEntry? Plain(string key, int line, string value) =>
        value switch
        {
            ['"', .. var quoted, '"'] when NeedsNoEscape(quoted) => new(key, line) { Quoted = quoted },
            [_, _, _, _, '-', _, _, '-', _, _] when RuleRow.FindDate(value) is not null => new(key, line) { Date = value },
            [>= '1' and <= '9', ..] when char.IsAsciiDigit(value[^1]) && long.TryParse(value, out var number) => new(key, line)
            {
                Number = number,
            },
            _ => null,
        };

    private static bool NeedsNoEscape(string text)
    {
        foreach (var letter in text)
        {
            if (letter is '"' or '\\' || char.IsControl(letter))
            {
                return false;
            }
        }

        return true;
    }

    private static List<ManifestEntry> ParseToml(string file, string text)
    {
        var document = SyntaxParser.Parse(text, file, validate: false);
        if (document.HasErrors)
        {
            var error = document.Diagnostics[0];
            throw new InputException(file, error.Span.Start.Line + 1, $"not valid TOML: {error.Message}");
        }

        List<ManifestEntry> entries = [];
        foreach (var entry in document.KeyValues)
        {
            var key = entry.Key?.Key switch
            {
                BareKeySyntax bare when entry.Key.DotKeys.ChildrenCount == 0 => bare.Key?.Text,
                _ => entry.Key?.ToString().Trim().Trim('"'),
            };
            entries.Add(
                new ManifestEntry(key ?? "", entry.Span.Start.Line + 1)
                {
                    Quoted = (entry.Value as StringValueSyntax)?.Value,
                    Date = (entry.Value as DateTimeValueSyntax)?.Token?.Text,
                    Number = (entry.Value as IntegerValueSyntax)?.Value,
                }
            );
        }

        if (document.Tables.ChildrenCount > 0)
        {
            entries.Add(new ManifestEntry(Section, document.Tables.GetChild(0)!.Span.Start.Line + 1));
        }

        return entries;
    }
}
