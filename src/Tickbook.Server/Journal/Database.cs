using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Tickbook.Server;

/// <summary>A connection to the journal's file, for one thread at a time. Whatever fails is a <see cref="JournalException"/>.</summary>
internal sealed class Database : IDisposable
{
    private readonly SqliteConnection connection;
    private readonly Dictionary<string, Statement> statements = new(ReferenceEqualityComparer.Instance);

    public Database(string path, SqliteOpenMode mode)
    {
        Path = path;
        var settings = new SqliteConnectionStringBuilder { DataSource = System.IO.Path.GetFullPath(path), Mode = mode, Pooling = false };
        connection = new SqliteConnection(settings.ToString());
        try
        {
            connection.Open();
        }
        catch (SqliteException fault)
        {
            throw JournalException.Of(path, fault.SqliteErrorCode, raw.sqlite3_errstr(fault.SqliteErrorCode).utf8_to_string());
        }

        Check(raw.sqlite3_busy_timeout(Handle, 2000));
    }

    public string Path { get; }

    public sqlite3 Handle => connection.Handle!;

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

    public int Check(int code) => code is raw.SQLITE_OK or raw.SQLITE_ROW or raw.SQLITE_DONE
        ? code
        : throw JournalException.Of(Path, code & 0xFF, raw.sqlite3_errmsg(Handle).utf8_to_string());

    public void Dispose()
    {
        foreach (var statement in statements.Values)
        {
            statement.Dispose();
        }

        connection.Dispose();
    }
}
