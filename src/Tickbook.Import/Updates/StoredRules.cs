namespace Tickbook.Import;

/// <summary>
/// The rules that <c>tickbook update</c> has stored: a dated rule folder for each day on which something changed.
/// </summary>
/// <param name="home">The folder that holds everything that Tickbook stores for the user.</param>
public sealed class StoredRules(string home)
{
    /// <summary>The environment variable that names the home folder.</summary>
    public const string HomeVariable = "TICKBOOK_HOME";

    /// <summary>The folder of the dated folders.</summary>
    public string Folder { get; } = Path.Join(home, "rules");

    /// <summary>The day of the data that the last update saw, changed or not.</summary>
    internal DateOnly? LastRun => File.Exists(LastRunFile) ? RuleRow.FindDate(File.ReadAllText(LastRunFile).Trim()) : null;

    private string LastRunFile => Path.Join(home, "last-update");

    /// <summary>
    /// The store under <c>TICKBOOK_HOME</c>, or in the user's data folder. Null if the environment names neither.
    /// </summary>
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
    public Rulebook Over(Rulebook rulebook) => Directory.Exists(Folder) ? rulebook.WithStore(Folder, LastRun) : rulebook;

    /// <summary>Keeps other updates out until it is disposed, or the process ends. Readers need no lock.</summary>
    /// <exception cref="InputException">Another update is running.</exception>
    internal FileStream Lock()
    {
        Directory.CreateDirectory(Folder);
        var path = Path.Join(home, "update.lock");
        FileStream held;
        try
        {
            held = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new InputException(home, null, "another update is running. Try again when it has ended");
        }

        // An update that was killed may have left a folder unfinished.
        foreach (var unfinished in Directory.GetDirectories(Folder, Destination.UnfinishedPrefix + "*"))
        {
            Directory.Delete(unfinished, recursive: true);
        }

        return held;
    }

    /// <summary>A stored folder is never changed, so a second update of one day gets a folder of its own.</summary>
    internal string NextFolder(DateOnly day) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(run => Path.Join(Folder, run == 1 ? day.Iso() : FormattableString.Invariant($"{day.Iso()}-{run:000}")))
            .First(path => !Path.Exists(path));

    internal void RecordRun(DateOnly day)
    {
        var unfinished = LastRunFile + ".new";
        File.WriteAllText(unfinished, day.Iso() + "\n");
        File.Move(unfinished, LastRunFile, overwrite: true);
    }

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
