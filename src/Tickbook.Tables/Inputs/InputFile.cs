namespace Tickbook.Tables;

/// <summary>Opens a user's file, and says in plain words why it cannot be read.</summary>
public static class InputFile
{
    /// <summary>Opens a file for reading, even if another program is writing it.</summary>
    /// <exception cref="InputException">The file cannot be opened.</exception>
    public static FileStream Open(string path)
    {
        try
        {
            // A spreadsheet or a FIX engine may still have the file open.
            return new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite,
                bufferSize: 0,
                FileOptions.SequentialScan
            );
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                path,
                null,
                fault switch
                {
                    _ when Directory.Exists(path) => "is a folder, not a file",
                    FileNotFoundException or DirectoryNotFoundException or ArgumentException => "no such file",
                    UnauthorizedAccessException => "permission to read it is denied",
                    _ => $"cannot be opened: {fault.Message}",
                }
            );
        }
    }

    /// <summary>
    /// A whole file, unpacked if it is compressed or alone in a zip archive. Text is given as UTF-8 without a byte-order mark,
    /// and other content as it is. A workbook or a Parquet file gives null.
    /// </summary>
    /// <exception cref="InputException">The file is damaged, holds several files, or is longer than the limit.</exception>
    public static byte[]? ReadText(Stream stream, string name, long mostBytes) =>
        Guarded(name, () => ReadText(new SourceFile(name, TableShape.Any with { WantsOneTable = true }, []), stream, mostBytes));

    internal static T Guarded<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw Unreadable(name, fault);
        }
    }

    internal static bool IsDamage(Exception fault) => fault is IOException or InvalidDataException or NotSupportedException;

    internal static InputException Unreadable(string name, Exception fault) =>
        new(
            name,
            null,
            fault is IOException and not EndOfStreamException
                ? $"cannot be read: {fault.Message}"
                : "is a damaged or cut-off archive"
        );

    private static byte[]? ReadText(SourceFile file, Stream stream, long mostBytes)
    {
        file.Open(stream);
        if (Compressed.Recognises(file))
        {
            using var unpacked = Compressed.Open(file);
            return ReadText(file.Unpacked(), unpacked, mostBytes);
        }

        if (Archive.IsZip(file))
        {
            using var zip = Archive.OpenZip(file);
            using var only = XlsxWorkbook.IsOne(zip) || BinaryWorkbook.IsOne(zip) ? null : Archive.Files(file, zip)[0].Open();
            return only is null ? null : ReadText(file.Unpacked(), only, mostBytes);
        }

        if (BinaryWorkbook.Recognises(file) || ParquetTable.Recognises(file))
        {
            return null;
        }

        var content = ForeignFile.Recognises(file) ? file.Content : Utf8Text.Of(file.Content, file.Notes);
        using var whole = new MemoryStream();
        new MeteredStream(content, mostBytes, () => file.Fault($"is larger than {TableLimits.InMiB(mostBytes)}")).CopyTo(whole);
        return whole.ToArray();
    }
}
