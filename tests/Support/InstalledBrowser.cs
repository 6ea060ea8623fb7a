namespace Tickbook.Testing;

/// <summary>The Chromium on the PATH, for the tests of the page and of PDFs.</summary>
internal static class InstalledBrowser
{
    /// <summary>They keep it from calling home.</summary>
    public static readonly string[] Flags =
    [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ];

    public static string? Program { get; } =
        Prerequisite.FindOnPath("chromium")
        ?? Prerequisite.FindOnPath("chromium-browser")
        ?? Prerequisite.FindOnPath("google-chrome");

    public static string? SkipReason => Prerequisite.SkipUnless(Program is not null, "Needs Chromium on the PATH.");
}
