using Tickbook.Tables;

namespace Tickbook.Import;

/// <summary>What <c>amendment.toml</c> says of an imported folder.</summary>
internal sealed record DraftManifest(string Title, string? Circular, string Source, DateOnly Effective, DateOnly? NotBefore)
{
    public string ToToml()
    {
        (string Key, string? Value)[] entries =
        [
            ("format", $"{Manifest.Format}"),
            ("title", Quoted(Title)),
            ("circular", Circular is null ? null : Quoted(Circular)),
            ("source", Quoted(Source)),
            ("not_before", NotBefore?.Iso()),
            ("effective", Effective.Iso()),
        ];
        return string.Concat(entries.Where(entry => entry.Value is not null).Select(entry => $"{entry.Key} = {entry.Value}\n"));
    }

    private static string Quoted(string text) => $"\"{SafeText.Escape(text).Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";
}
