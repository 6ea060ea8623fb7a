namespace Tickbook;

/// <summary>The files of one amendment, on disk or embedded in the library.</summary>
internal sealed record RuleFolder(string Location, List<string> FileNames, Func<string, Stream> OpenFile, bool IsBundled = false)
{
    public const string Manifest = "amendment.toml";

    public string PathOf(string fileName) => Path.Join(Location, fileName);

    public static List<RuleFolder> Bundled()
    {
        var assembly = typeof(RuleFolder).Assembly;
        var resources = assembly.GetManifestResourceNames();
        Array.Sort(resources, StringComparer.Ordinal);
        List<RuleFolder> folders = [];
        foreach (var resource in resources)
        {
            // The build names a resource with its own host's separator.
            var prefix = resource[..(Math.Max(resource.LastIndexOf('/'), resource.LastIndexOf('\\')) + 1)];
            if (folders.Count == 0 || folders[^1].Location != prefix)
            {
                folders.Add(
                    new RuleFolder(prefix, [], name => assembly.GetManifestResourceStream(prefix + name)!, IsBundled: true)
                );
            }

            folders[^1].FileNames.Add(resource[prefix.Length..]);
        }

        return folders;
    }

    /// <summary>The amendments that the paths name, each once, in the order given and then by name.</summary>
    public static List<RuleFolder> FindAll(IEnumerable<string> paths)
    {
        ArgumentNullException.ThrowIfNull(paths);
        List<RuleFolder> folders = [];
        foreach (var path in paths)
        {
            try
            {
                foreach (var found in Find(path))
                {
                    folders.RemoveAll(folder => FullPath(folder.Location) == FullPath(found));
                    folders.Add(
                        new RuleFolder(found, NamesIn(Directory.GetFiles(found)), name => File.OpenRead(Path.Join(found, name)))
                    );
                }
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                throw new InputException(path, null, $"cannot be read: {exception.Message}");
            }
        }

        return folders;
    }

    private static string FullPath(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    private static List<string> Find(string path)
    {
        if (!Directory.Exists(path))
        {
            throw new InputException(
                path,
                null,
                File.Exists(path) ? "is a file; name the rule folder that holds it" : "no such folder"
            );
        }

        if (IsAmendment(path))
        {
            return [path];
        }

        // A folder with tables but no manifest is taken too, so that its reader says what is missing.
        var found = NamesIn(Directory.GetDirectories(path)).ConvertAll(name => Path.Join(path, name)).FindAll(IsAmendment);
        return found.Count > 0 ? found : throw new InputException(path, null, $"has no {Manifest}, and no folder that has one");
    }

    private static bool IsAmendment(string path) =>
        NamesIn(Directory.GetFiles(path)).Exists(name => name == Manifest || RuleTables.Find(name) is not null);

    // Editors and spreadsheets leave hidden and lock files beside what they open.
    private static List<string> NamesIn(string[] paths) =>
        [
            .. paths
                .Select(path => Path.GetFileName(path))
                .Where(name => name[0] is not ('.' or '~'))
                .Order(StringComparer.Ordinal),
        ];
}
