using System.Globalization;

namespace Tickbook;

/// <summary>Reads <c>amendment.toml</c>.</summary>
internal sealed class Manifest
{
    /// <summary>The newest format that this version reads.</summary>
    public const int Format = 2;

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
        "basis",
        "observed",
        "firm_days",
    ];

    private readonly Dictionary<string, ManifestEntry> entries = [];
    private readonly string file;

    private Manifest(string file, string text)
    {
        this.file = file;
        text = CsvLines.WithLineFeeds(text);
        if (text.IndexOf('\uFFFD') is >= 0 and var garbled)
        {
            var line = text.AsSpan(0, garbled).Count('\n') + 1;
            throw new InputException(file, line, "the text is not UTF-8. Save the file as UTF-8");
        }

        foreach (var entry in ManifestEntries.Parse(file, text))
        {
            if (!entries.TryAdd(entry.Key, entry))
            {
                throw Fault(entry, $"'{entry.Key}' is given twice");
            }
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
        // The format comes first: a newer one may well have other keys.
        var format = ReadFormat();
        RequireKnownKeys();
        var amendment = new Amendment(Text("title") ?? throw Missing("title"), Date("effective") ?? throw Missing("effective"))
        {
            Format = format,
            NotBefore = Date("not_before"),
            CompleteUntil = Date("complete_until"),
            Circular = Text("circular"),
            Address = Text("source"),
            Basis = ReadBasis(),
            ObservedOn = Date("observed"),
            FirmDays = Count("firm_days"),
            Folder = folder.Location,
            IsBundled = folder.IsBundled,
        };
        return amendment.NotBefore > amendment.Effective
            ? throw Fault(entries["not_before"], "not_before is after effective")
            : amendment;
    }

    private int ReadFormat()
    {
        var entry = entries.GetValueOrDefault("format")
            ?? throw new InputException(file, 1, $"'format' is missing. Write format = {Format}");
        return entry.Number switch
        {
            > Format => throw Fault(
                entry,
                $"format {entry.Number} is newer than this Tickbook reads ({Format}). Upgrade Tickbook"
            ),
            >= 1 => (int)entry.Number,
            _ => throw Fault(entry, $"format must be 1 or {Format}"),
        };
    }

    private void RequireKnownKeys()
    {
        foreach (var entry in entries.Values)
        {
            if (entry.Key == ManifestEntries.Section)
            {
                throw Fault(entry, "a manifest has no [sections]");
            }

            if (Array.IndexOf(Keys, entry.Key) < 0)
            {
                throw Fault(entry, $"unknown key '{entry.Key}'. The keys are {string.Join(", ", Keys)}");
            }
        }
    }

    private Basis ReadBasis() =>
        Text("basis") is { } text
            ? Names.Basis.Find(text) ?? throw Fault(entries["basis"], $"basis must be one of {Names.Basis}")
            : Basis.Stated;

    private string? Text(string key)
    {
        if (!entries.TryGetValue(key, out var entry))
        {
            return null;
        }

        var text = entry.Quoted ?? throw Fault(entry, $"{key} must be text in quotes");
        return string.IsNullOrWhiteSpace(text) ? null : text;
    }

    private int? Count(string key) =>
        entries.GetValueOrDefault(key) switch
        {
            null => null,
            { Number: >= 0 and <= int.MaxValue and var number } => (int)number,
            var entry => throw Fault(entry, $"{key} must be a whole number of 0 or more"),
        };

    private DateOnly? Date(string key)
    {
        if (!entries.TryGetValue(key, out var entry))
        {
            return null;
        }

        var text = entry.Date ?? entry.Quoted;
        return
            DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) && day.Year >= 1900
            ? day
            : throw Fault(entry, $"{key} must be a date like 2019-05-20");
    }

    private InputException Missing(string key) => new(file, 1, $"'{key}' is missing");

    private InputException Fault(ManifestEntry entry, string cause) => new(file, entry.Line, cause);
}
