namespace Tickbook.Testing;

/// <summary>Things outside the .NET SDK that some tests need.</summary>
internal static class Prerequisite
{
    /// <summary>The reason to skip, or null to run. CI forbids skipping, so that a missing tool fails there.</summary>
    public static string? SkipUnless(bool present, string reason) =>
        present || Environment.GetEnvironmentVariable("TICKBOOK_NO_SKIP") == "1" ? null : reason;

    public static string? FindOnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);
}
