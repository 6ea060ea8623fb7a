using Tickbook.Tables;

namespace Tickbook.Import;

/// <summary>What <c>amendment.toml</c> says of an imported folder.</summary>
internal sealed record DraftManifest(string Title, string? Circular, string Source, DateOnly Effective, DateOnly? NotBefore)
{
    /// <summary>Whether the facts come from the exchange's data, and not from its texts.</summary>
    public bool IsObserved { get; init; }

    /// <summary>The day of that data, if it is not the effective day.</summary>
    public DateOnly? ObservedOn { get; init; }

    public string ToToml()
    {
        (string Key, string? Value)[] entries =
        [
            ("format", $"{Manifest.Format}"),
            ("title", Quoted(Title)),
            ("circular", Circular is null ? null : Quoted(Circular)),
            ("source", Quoted(Source)),
            ("basis", Quoted(IsObserved ? "observed" : "stated")),
            ("observed", ObservedOn?.Iso()),
            ("not_before", NotBefore?.Iso()),
            ("effective", Effective.Iso()),
        ];
        return string.Concat(entries.Where(entry => entry.Value is not null).Select(entry => $"{entry.Key} = {entry.Value}\n"));
    }

    private static string Quoted(string text) => $"\"{SafeText.Escape(text).Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";
}
