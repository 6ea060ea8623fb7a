namespace Tickbook;

/// <summary>The files of one amendment, on disk or embedded in the library.</summary>
internal sealed record RuleFolder(string Location, List<string> FileNames, Func<string, Stream> OpenFile, bool IsBundled = false)
{
    public const string Manifest = "amendment.toml";

    // A folder with tables but no manifest counts too, so that its reader says what is missing.
    private bool IsAmendment => FileNames.Exists(name => name == Manifest || RuleTables.Find(name) is not null);

    public string PathOf(string fileName) => Path.Join(Location, fileName);

    public string ReadText(string fileName)
    {
        using var reader = new StreamReader(OpenFile(fileName));
        return reader.ReadToEnd();
    }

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
        HashSet<string> seen = [];
        foreach (var path in paths)
        {
            try
            {
                foreach (var found in Find(path))
                {
                    if (!seen.Add(FullPath(found.Location)))
                    {
                        folders.RemoveAll(folder => FullPath(folder.Location) == FullPath(found.Location));
                    }

                    folders.Add(found);
                }
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                throw new InputException(path, null, $"cannot be read: {exception.Message}");
            }
        }

        return folders;
    }

    /// <summary>Those of the named folders in a directory that are rule folders.</summary>
    public static List<RuleFolder> At(string path, List<string> names) =>
        names.ConvertAll(name => At(Path.Join(path, name))).FindAll(folder => folder.IsAmendment);

    public static List<string> FolderNamesIn(string path) => NamesIn(Directory.GetDirectories(path));

    private static string FullPath(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    private static List<RuleFolder> Find(string path)
    {
        if (!Directory.Exists(path))
        {
            throw new InputException(
                path,
                null,
                File.Exists(path) ? "is a file; name the rule folder that holds it" : "no such folder"
            );
        }

        if (At(path) is { IsAmendment: true } single)
        {
            return [single];
        }

        var found = At(path, FolderNamesIn(path));
        return found.Count > 0 ? found : throw new InputException(path, null, $"has no {Manifest}, and no folder that has one");
    }

    private static RuleFolder At(string path) =>
        new(path, NamesIn(Directory.GetFiles(path)), name => File.OpenRead(Path.Join(path, name)));

    // Editors and spreadsheets leave hidden and lock files beside what they open.
    private static List<string> NamesIn(string[] paths) =>
        [
            .. paths
                .Select(path => Path.GetFileName(path))
                .Where(name => name[0] is not ('.' or '~'))
                .Order(StringComparer.Ordinal),
        ];
}
