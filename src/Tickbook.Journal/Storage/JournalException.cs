using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Tickbook.Journal;

/// <summary>The journal cannot be used, so the server must not go on.</summary>
public sealed class JournalException : IOException
{
    internal JournalException(string path, string cause)
        : base($"{path}: {cause}") { }

    internal static JournalException Damaged(string path, string how) =>
        new(path, $"The journal is damaged ({how}). Restore a copy of its folder, or start afresh with another --data DIR.");

    internal static JournalException Of(string path, SqliteException fault) =>
        fault.SqliteErrorCode switch
        {
            raw.SQLITE_FULL or raw.SQLITE_IOERR => new(
                path,
                $"The disk is full or failing ({Cause(fault)}). All that was acknowledged is safe. Make room, and start again."
            ),
            raw.SQLITE_CANTOPEN or raw.SQLITE_READONLY or raw.SQLITE_PERM => new(
                path,
                $"The journal cannot be written ({Cause(fault)})."
            ),
            raw.SQLITE_BUSY or raw.SQLITE_LOCKED => new(path, "Another program is writing to the journal."),
            _ => Damaged(path, Cause(fault)),
        };

    private static string Cause(SqliteException fault) => fault.Message.TrimEnd('.');
}
