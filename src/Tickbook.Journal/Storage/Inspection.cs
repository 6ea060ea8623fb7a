using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Tickbook.Journal;

/// <summary>Looks at a journal without writing to it.</summary>
internal static class Inspection
{
    /// <summary>The journal's format, if it is one that this program reads.</summary>
    public static int CheckFormat(Database database)
    {
        if (database.Query("PRAGMA application_id", row => row.Number()).Single() != Schema.ApplicationId)
        {
            throw JournalException.Damaged(database.Path, "it is empty, or some other program's database");
        }

        return database.Query("PRAGMA user_version", row => row.RequiredNumber()).Single() switch
        {
            < 1 => throw JournalException.Damaged(database.Path, "it has no format version"),
            > Schema.Version and var newer => throw new JournalException(
                database.Path,
                $"A newer Tickbook wrote this journal: it has format {newer}, and this one reads up to {Schema.Version}."
            ),
            var format => (int)format,
        };
    }

    /// <summary>Reads every page.</summary>
    public static void CheckPages(string path, CancellationToken stop)
    {
        using var database = new Database(path, SqliteOpenMode.ReadOnly);

        // SqliteCommand.Cancel does nothing, so SQLite itself has to ask whether to stop.
        raw.sqlite3_progress_handler(database.Connection.Handle, 1000, _ => stop.IsCancellationRequested ? 1 : 0, null);
        try
        {
            if (database.Query("PRAGMA quick_check(1)", row => row.Text()).First() is { } finding and not "ok")
            {
                throw JournalException.Damaged(path, finding.Split('\n')[^1]);
            }
        }
        catch (JournalException) when (stop.IsCancellationRequested)
        {
            // The check was cut short, which says nothing about the file.
        }
    }
}
