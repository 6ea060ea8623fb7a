namespace Tickbook.Import.Tests;

/// <summary>The rules that most tests import over, so that they do not depend on how many products are bundled.</summary>
internal static class Baseline
{
    /// <summary>The bundled folders of format 1: the five amendments, and what they start from.</summary>
    public static Rulebook Rules { get; } = new(Rulebook.Bundled.Amendments.Where(amendment => amendment.Format == 1));
}
