using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Tickbook.Journal;

/// <summary>
/// A connection to the journal's file, for one thread at a time. Whatever fails is a <see cref="JournalException"/>.
/// </summary>
internal sealed class Database : IDisposable
{
    private readonly Dictionary<string, Statement> statements = new(ReferenceEqualityComparer.Instance);

    public Database(string path, SqliteOpenMode mode)
    {
        var access =
            mode == SqliteOpenMode.ReadOnly
                ? raw.SQLITE_OPEN_READONLY
                : raw.SQLITE_OPEN_READWRITE | (mode == SqliteOpenMode.ReadWriteCreate ? raw.SQLITE_OPEN_CREATE : 0);
        Batteries_V2.Init();
        var code = raw.sqlite3_open_v2(System.IO.Path.GetFullPath(path), out var handle, access | raw.SQLITE_OPEN_NOMUTEX, null);
        (Path, Handle) = (path, handle);
        Check(code);
        Check(raw.sqlite3_busy_timeout(Handle, 2000));
    }

    public string Path { get; }

    public sqlite3 Handle { get; }

    /// <summary>Differs after any row was written.</summary>
    public int Changes => raw.sqlite3_total_changes(Handle);

    /// <summary>The statement for a constant text, prepared once and ready for its values.</summary>
    public Statement this[string sql]
    {
        get
        {
            if (!statements.TryGetValue(sql, out var statement))
            {
                statements.Add(sql, statement = new Statement(this, sql));
            }

            return statement.Begin();
        }
    }

    public void Execute(string script) => Check(raw.sqlite3_exec(Handle, script));

    public int Check(int code) =>
        code is raw.SQLITE_OK or raw.SQLITE_ROW or raw.SQLITE_DONE
            ? code
            : throw JournalException.Of(Path, code & 0xFF, raw.sqlite3_errmsg(Handle).utf8_to_string());

    public void Dispose()
    {
        foreach (var statement in statements.Values)
        {
            statement.Dispose();
        }

        Handle.Dispose();
    }
}
