using Tickbook.Tables;

namespace Tickbook.Import;

/// <summary>The rules that <c>tickbook update</c> has stored: a dated rule folder for each day on which something changed.</summary>
/// <param name="home">The folder that holds everything that Tickbook stores for the user.</param>
public sealed class StoredRules(string home)
{
    /// <summary>The environment variable that names the home folder.</summary>
    public const string HomeVariable = "TICKBOOK_HOME";

    /// <summary>The folder of the dated folders.</summary>
    public string Folder { get; } = Path.Join(home, "rules");

    internal string Home => home;

    /// <summary>The store under <c>TICKBOOK_HOME</c>, or in the user's data folder. Null if the environment names neither.</summary>
    /// <param name="variable">Gives the value of an environment variable.</param>
    public static StoredRules? Find(Func<string, string?> variable)
    {
        if (variable(HomeVariable) is { Length: > 0 } named)
        {
            return new StoredRules(named);
        }

        return DataFolder(variable) is { Length: > 0 } data ? new StoredRules(Path.Join(data, "tickbook")) : null;
    }

    /// <summary>The rulebook with the stored rules on top. If nothing is stored, it is the same rulebook.</summary>
    /// <exception cref="InputException">A stored folder is faulty.</exception>
    public Rulebook Over(Rulebook rulebook) =>
        Directory.Exists(Folder) && DatedFolders() is { Count: > 0 } folders ? UserRules.Over(rulebook, folders) : rulebook;

    internal List<string> DatedFolders() =>
        [.. Directory.GetDirectories(Folder).Where(path => !Path.GetFileName(path).StartsWith('.')).Order(StringComparer.Ordinal)];

    private static string? DataFolder(Func<string, string?> variable)
    {
        if (OperatingSystem.IsWindows())
        {
            return variable("LOCALAPPDATA");
        }

        if (variable("XDG_DATA_HOME") is { Length: > 0 } data)
        {
            return data;
        }

        var usual = OperatingSystem.IsMacOS() ? "Library/Application Support" : ".local/share";
        return variable("HOME") is { Length: > 0 } user ? Path.Join(user, usual) : null;
    }
}
