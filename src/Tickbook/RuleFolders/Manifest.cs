using System.Globalization;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Tickbook;

/// <summary>Reads <c>amendment.toml</c>.</summary>
internal sealed class Manifest
{
    public const int Format = 1;

    private const int LongestFile = 1 << 20;

    private static readonly string[] Keys =
    [
        "format",
        "title",
        "effective",
        "not_before",
        "circular",
        "source",
        "complete_until",
    ];

    private readonly Dictionary<string, KeyValueSyntax> entries = [];
    private readonly string file;

    private Manifest(string file, string text)
    {
        this.file = file;
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        if (text.IndexOf('\uFFFD') is >= 0 and var garbled)
        {
            throw new InputException(
                file,
                text.AsSpan(0, garbled).Count('\n') + 1,
                "the text is not UTF-8. Save the file as UTF-8"
            );
        }

        var document = SyntaxParser.Parse(text, file, validate: false);
        if (document.HasErrors)
        {
            var error = document.Diagnostics[0];
            throw new InputException(file, error.Span.Start.Line + 1, $"not valid TOML: {error.Message}");
        }

        foreach (var entry in document.KeyValues)
        {
            var key = entry.Key?.Key switch
            {
                BareKeySyntax bare when entry.Key.DotKeys.ChildrenCount == 0 => bare.Key?.Text,
                _ => entry.Key?.ToString().Trim().Trim('"'),
            };
            if (!entries.TryAdd(key ?? "", entry))
            {
                throw Fault(entry, $"'{key}' is given twice");
            }
        }

        // The format comes first: a newer one may well have other keys.
        RequireFormat();
        foreach (var (key, entry) in entries)
        {
            if (Array.IndexOf(Keys, key) < 0)
            {
                throw Fault(entry, $"unknown key '{key}'. The keys are {string.Join(", ", Keys)}");
            }
        }

        if (document.Tables.ChildrenCount > 0)
        {
            throw Fault(document.Tables.GetChild(0)!, "a manifest has no [sections]");
        }
    }

    public static Amendment Read(RuleFolder folder)
    {
        var file = folder.PathOf(RuleFolder.Manifest);
        if (!folder.FileNames.Contains(RuleFolder.Manifest))
        {
            throw new InputException(file, null, "is missing: every rule folder needs one");
        }

        using var stream = folder.OpenFile(RuleFolder.Manifest);
        using var reader = new StreamReader(stream);
        return stream.Length <= LongestFile
            ? new Manifest(file, reader.ReadToEnd()).ToAmendment(folder)
            : throw new InputException(file, null, "is larger than 1 MiB, so it is no manifest");
    }

    private Amendment ToAmendment(RuleFolder folder)
    {
        var amendment = new Amendment(Text("title") ?? throw Missing("title"), Date("effective") ?? throw Missing("effective"))
        {
            NotBefore = Date("not_before"),
            CompleteUntil = Date("complete_until"),
            Circular = Text("circular"),
            Address = Text("source"),
            Folder = folder.Location,
            IsBundled = folder.IsBundled,
        };
        return amendment.NotBefore > amendment.Effective
            ? throw Fault(entries["not_before"], "not_before is after effective")
            : amendment;
    }

    private void RequireFormat()
    {
        var entry = entries.GetValueOrDefault("format")
            ?? throw new InputException(file, 1, $"'format' is missing. Write format = {Format}");
        if (entry.Value is not IntegerValueSyntax { Value: Format })
        {
            throw Fault(
                entry,
                entry.Value is IntegerValueSyntax { Value: > Format } newer
                    ? $"format {newer.Value} is newer than this Tickbook reads ({Format}). Upgrade Tickbook"
                    : $"format must be {Format}"
            );
        }
    }

    private string? Text(string key) =>
        !entries.TryGetValue(key, out var entry) ? null
        : entry.Value is StringValueSyntax { Value: { } text } ? (string.IsNullOrWhiteSpace(text) ? null : text)
        : throw Fault(entry, $"{key} must be text in quotes");

    private DateOnly? Date(string key)
    {
        if (!entries.TryGetValue(key, out var entry))
        {
            return null;
        }

        var text = (entry.Value as DateTimeValueSyntax)?.Token?.Text ?? (entry.Value as StringValueSyntax)?.Value;
        return
            DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) && day.Year >= 1900
            ? day
            : throw Fault(entry, $"{key} must be a date like 2019-05-20");
    }

    private InputException Missing(string key) => new(file, 1, $"'{key}' is missing");

    private InputException Fault(SyntaxNode node, string cause) => new(file, node.Span.Start.Line + 1, cause);
}
