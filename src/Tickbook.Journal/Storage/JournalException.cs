using SQLitePCL;

namespace Tickbook.Journal;

/// <summary>The journal cannot be used, so the server must not go on.</summary>
internal sealed class JournalException(string path, string cause) : IOException($"{path}: {cause}")
{
    public static JournalException Damaged(string path, string how) =>
        new(path, $"The journal is damaged ({how}). Restore a copy of its folder, or start afresh with another --data DIR.");

    public static JournalException Of(string path, int code, string message) =>
        code switch
        {
            raw.SQLITE_FULL or raw.SQLITE_IOERR => new(
                path,
                $"The disk is full or failing ({message}). All that was acknowledged is safe. Make room, and start again."
            ),
            raw.SQLITE_CANTOPEN or raw.SQLITE_READONLY or raw.SQLITE_PERM => new(
                path,
                $"The journal cannot be written ({message})."
            ),
            raw.SQLITE_BUSY or raw.SQLITE_LOCKED => new(path, "Another program is writing to the journal."),
            _ => Damaged(path, message),
        };
}
