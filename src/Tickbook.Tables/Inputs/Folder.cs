namespace Tickbook.Tables;

/// <summary>A path that a user named: a file, or a folder with all the files in it and below it.</summary>
internal static class Folder
{
    public static IEnumerable<Table> ReadPath(SourceFile named) =>
        Directory.Exists(named.Name) && !named.Shape.WantsOneTable
            ? Files(named).SelectMany(path => ReadMember(named.InFolder(path)))
            : ReadFile(named);

    /// <summary>Whether a file or folder is one that a system or an office program keeps beside a user's files.</summary>
    public static bool IsHidden(string name) =>
        name is (['.', _, ..] and not "..") or ['~', '$', ..] or "__MACOSX" or "Thumbs.db" or "desktop.ini";

    public static InputException TooManyFiles(SourceFile folder) =>
        folder.Fault($"holds more files than {TableLimits.Counted(TableLimits.FilesInFolder)}");

    // A named pipe has no length either, and opening one would wait for a writer.
    private static IEnumerable<Table> ReadMember(SourceFile file) =>
        new FileInfo(file.Name) is { Exists: true, Length: 0 } ? file.Skip("is empty") : ReadFile(file);

    private static IEnumerable<Table> ReadFile(SourceFile file)
    {
        using var content = InputFile.Open(file.Name);
        foreach (var table in Formats.Read(file, content))
        {
            yield return table;
        }
    }

    private static List<string> Files(SourceFile folder)
    {
        try
        {
            var files = FilesBelow(folder, folder.Name).Take(TableLimits.FilesInFolder + 1).ToList();
            files.Sort(StringComparer.Ordinal);
            return files.Count <= TableLimits.FilesInFolder ? files : throw TooManyFiles(folder);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw folder.Fault($"cannot be listed: {fault.Message}");
        }
    }

    private static IEnumerable<string> FilesBelow(SourceFile top, string folder) =>
        new DirectoryInfo(folder)
            .EnumerateFileSystemInfos()
            .Where(entry => !IsHidden(entry.Name))
            .SelectMany(entry => FilesOf(top, entry, Path.Join(folder, entry.Name)));

    private static IEnumerable<string> FilesOf(SourceFile top, FileSystemInfo entry, string path)
    {
        // A link could lead back to a folder above it.
        if (entry is DirectoryInfo { LinkTarget: not null })
        {
            top.InFolder(path).Skip("is a link to a folder");
            return [];
        }

        return entry is DirectoryInfo ? FilesBelow(top, path) : [path];
    }
}
