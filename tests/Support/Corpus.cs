namespace Tickbook.Testing;

/// <summary>The exchange's texts and data, which may not be part of this project.</summary>
internal static class Corpus
{
    private static readonly string? Root = Environment.GetEnvironmentVariable("TICKBOOK_CORPUS");

    public static string? SkipReason =>
        Prerequisite.SkipUnless(
            !string.IsNullOrEmpty(Root),
            "Needs Eurex's texts and data: set TICKBOOK_CORPUS to their folder."
        );

    /// <summary>A relative <c>TICKBOOK_CORPUS</c> counts from the root of the checkout.</summary>
    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root ?? "", relative), Repository.Root);
}

internal sealed class CorpusFactAttribute : FactAttribute
{
    public CorpusFactAttribute() => Skip = Corpus.SkipReason;
}

internal sealed class CorpusTheoryAttribute : TheoryAttribute
{
    public CorpusTheoryAttribute() => Skip = Corpus.SkipReason;
}
