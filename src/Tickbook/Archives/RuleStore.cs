namespace Tickbook;

/// <summary>
/// A directory of rule folders that are added but never edited, as <c>tickbook update</c> keeps them. An index beside the
/// folders lets a question read the rows of one product and no folder at all. It is written again when a folder has been added
/// or removed.
/// </summary>
internal static class RuleStore
{
    public const string IndexName = ".index";

    /// <param name="directory">It need not exist.</param>
    /// <param name="beneath">The rules that the folders may refer to.</param>
    /// <exception cref="InputException">A folder is faulty, or the directory cannot be read.</exception>
    public static List<Amendment> Open(string directory, Rulebook beneath)
    {
        try
        {
            var names = Directory.Exists(directory) ? RuleFolder.FolderNamesIn(directory) : [];
            if (names.Count == 0)
            {
                return [];
            }

            var key = string.Join('/', names);
            var path = Path.Join(directory, IndexName);
            return (IndexFile.Open(path, key) ?? Rebuild(path, key, RuleFolder.At(directory, names), beneath)).Amendments;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new InputException(directory, null, $"cannot be read: {exception.Message}");
        }
    }

    private static FactArchive Rebuild(string path, string key, List<RuleFolder> folders, Rulebook beneath)
    {
        // An archive trusts its folders, so they are read in full once, which names every fault.
        beneath.With(folders, RuleTable.ReadCsv);
        var amendments = folders.ConvertAll(Manifest.Read);
        var rows = new ScannedRows(TableText.ReadAll(folders));
        var temporary = $"{path}-{Guid.NewGuid():N}";
        try
        {
            IndexFile.Write(temporary, key, amendments, rows);
            File.Move(temporary, path, overwrite: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Without an index the rules are the same, only slower to load.
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }

        return new FactArchive(amendments, rows);
    }
}
