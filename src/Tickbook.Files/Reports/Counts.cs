using System.Globalization;

namespace Tickbook.Files;

/// <summary>Counts as a summary shows them.</summary>
internal static class Counts
{
    /// <summary><c>19,004</c></summary>
    public static string Grouped(this long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary><c>1 row</c>, <c>19,004 rows</c></summary>
    public static string Counted(this long count, string noun) => $"{count.Grouped()} {noun}{(count == 1 ? "" : "s")}";
}
