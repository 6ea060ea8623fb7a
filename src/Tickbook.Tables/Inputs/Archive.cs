using System.Formats.Tar;
using System.IO.Compression;

namespace Tickbook.Tables;

/// <summary>A zip or tar archive of files. Most workbooks are zip archives too.</summary>
internal static class Archive
{
    private const int TarMarkOffset = 257;

    public static bool IsZip(SourceFile file) =>
        file.Head is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    public static bool IsTar(SourceFile file) =>
        file.Head.Length > TarMarkOffset && file.Head[(TarMarkOffset - 1)..].StartsWith("\0ustar"u8);

    public static ZipArchive OpenZip(SourceFile file) =>
        new(file.Seekable(out var temporary), ZipArchiveMode.Read, leaveOpen: temporary is null);

    public static IEnumerable<Table> ReadZip(SourceFile file)
    {
        var content = file.Seekable(out var temporary);
        using (temporary)
        {
            using var zip = new ZipArchive(content, ZipArchiveMode.Read, leaveOpen: true);
            foreach (var table in TablesIn(file, zip, content))
            {
                yield return table;
            }
        }
    }

    public static IEnumerable<Table> ReadTar(SourceFile file)
    {
        if (file.Shape.WantsOneTable)
        {
            throw file.Fault("is a tar archive, not one table");
        }

        using var tar = new TarReader(file.Content, leaveOpen: true);
        for (var count = 1; NextEntry(tar) is { } entry; count++)
        {
            if (count > TableLimits.FilesInFolder)
            {
                throw Folder.TooManyFiles(file);
            }

            if (entry.DataStream is { } content && !IsHidden(entry.Name))
            {
                foreach (var table in Formats.Read(file.Member(entry.Name), content))
                {
                    yield return table;
                }
            }
        }
    }

    /// <summary>
    /// The files of a zip archive in the order of their names: at least one, and only one if the caller wants that.
    /// </summary>
    public static List<ZipArchiveEntry> Files(SourceFile file, ZipArchive zip)
    {
        var files = zip.Entries.Where(entry => entry.Length > 0 && !IsHidden(entry.FullName)).ToList();
        if (files.Count == 0 || (files.Count > 1 && file.Shape.WantsOneTable))
        {
            throw file.Fault($"is a zip archive of {files.Count} files, not an .xlsx workbook or one table");
        }

        if (files.Exists(entry => entry.IsEncrypted))
        {
            throw file.Fault("is a zip archive with a password: unpack it first");
        }

        files.Sort((one, other) => string.CompareOrdinal(one.FullName, other.FullName));
        return files.Count <= TableLimits.FilesInFolder ? files : throw Folder.TooManyFiles(file);
    }

    private static bool IsHidden(string path) => path.Split('/', '\\').Any(Folder.IsHidden);

    private static TarEntry? NextEntry(TarReader tar)
    {
        try
        {
            return tar.GetNextEntry();
        }
        catch (Exception fault)
            when (fault is FormatException or OverflowException or ArgumentException or InvalidOperationException)
        {
            throw new InvalidDataException(fault.Message, fault);
        }
    }

    private static IEnumerable<Table> TablesIn(SourceFile file, ZipArchive zip, Stream content)
    {
        if (XlsxWorkbook.IsOne(zip))
        {
            return XlsxWorkbook.Read(file, zip);
        }

        if (BinaryWorkbook.IsOne(zip))
        {
            return BinaryWorkbook.Read(file, zip, content);
        }

        if ((zip.GetEntry("mimetype") ?? zip.GetEntry("[Content_Types].xml")) is not null)
        {
            return file.Skip("is an office document, but no Excel workbook: save it as .xlsx or CSV");
        }

        var files = Files(file, zip);
        return files.SelectMany(entry => ReadEntry(files.Count == 1 ? file.Unpacked() : file.Member(entry.FullName), entry));
    }

    private static IEnumerable<Table> ReadEntry(SourceFile file, ZipArchiveEntry entry)
    {
        using var content = entry.Open();
        foreach (var table in Formats.Read(file, content))
        {
            yield return table;
        }
    }
}
