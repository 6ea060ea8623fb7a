namespace Tickbook.Tables;

/// <summary>Opens a user's file, and says in plain words why it cannot be read.</summary>
internal static class InputFile
{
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

    public static bool IsDamage(Exception fault) => fault is IOException or InvalidDataException or NotSupportedException;

    public static InputException Unreadable(string name, Exception fault) =>
        new(
            name,
            null,
            fault is IOException and not EndOfStreamException
                ? $"cannot be read: {fault.Message}"
                : "is a damaged or cut-off archive"
        );
}
