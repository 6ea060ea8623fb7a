using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Tickbook.Journal;

/// <summary>Looks at a journal without writing to it.</summary>
internal static class Inspection
{
    public static void CheckFormat(Database database)
    {
        if (database["PRAGMA application_id"].Read(row => row.Count()).Single() != Schema.ApplicationId)
        {
            throw JournalException.Damaged(database.Path, "it is empty, or some other program's database");
        }

        if (database["PRAGMA user_version"].Read(row => row.Count()).Single() is var version and not Schema.Version)
        {
            throw version < Schema.Version
                ? JournalException.Damaged(database.Path, "it has no format version")
                : new JournalException(
                    database.Path,
                    $"A newer Tickbook wrote this journal: it has format {version}, and this one reads {Schema.Version}."
                );
        }
    }

    /// <summary>Reads every page.</summary>
    public static void CheckPages(string path, CancellationToken stop)
    {
        using var database = new Database(path, SqliteOpenMode.ReadOnly);
        raw.sqlite3_progress_handler(database.Handle, 1000, _ => stop.IsCancellationRequested ? 1 : 0, null);
        try
        {
            if (database["PRAGMA quick_check(1)"].Read(row => row.Text()).First() is { } finding and not "ok")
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
