using System.Diagnostics;

namespace Tickbook.Import.Tests.Amendments;

/// <summary>Sets a text with Chromium's "print to PDF", with its own header and footer on every page.</summary>
internal static class ChromiumPrinter
{
    public const string Ruled =
        "body{font:9pt sans-serif} table{border-collapse:collapse;margin:1em 0} td{border:1px solid;padding:2px 4px} "
            + "p{text-align:justify}";

    public const string Bare =
        "@page{size:landscape} body{font:11pt serif} table{margin:1em 0;max-width:70%} tr{break-inside:avoid}";

    public static byte[] Print(string text, string style)
    {
        using var scratch = new ScratchFolder();
        var page = scratch.Write("amendment.html", Typescript.Html(text, style));
        string[] arguments =
        [
            "--headless",
            .. InstalledBrowser.Flags,
            $"--user-data-dir={scratch.PathOf("profile")}",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            $"--print-to-pdf={scratch.PathOf("amendment.pdf")}",
            new Uri(page).AbsoluteUri,
        ];
        using var browser = Process.Start(
            new ProcessStartInfo(InstalledBrowser.Program ?? "chromium", arguments) { RedirectStandardError = true }
        )!;
        var log = browser.StandardError.ReadToEndAsync();
        if (!browser.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            browser.Kill(entireProcessTree: true);
        }

        // The log ends when the last of the browser's processes has let go of the profile.
        var output = log.Result;
        Assert.True(File.Exists(scratch.PathOf("amendment.pdf")), output);
        return File.ReadAllBytes(scratch.PathOf("amendment.pdf"));
    }
}

internal sealed class ChromiumTheoryAttribute : TheoryAttribute
{
    public ChromiumTheoryAttribute(bool needsCorpus = false) =>
        Skip = InstalledBrowser.SkipReason ?? (needsCorpus ? Corpus.SkipReason : null);
}
