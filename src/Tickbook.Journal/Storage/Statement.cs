using System.Globalization;
using System.Text;
using SQLitePCL;

namespace Tickbook.Journal;

/// <summary>
/// A prepared statement, whose values are bound in order. It goes below ADO.NET, which binds by name on every run.
/// </summary>
internal sealed class Statement : IDisposable
{
    private readonly Database database;
    private readonly sqlite3_stmt handle;
    private readonly StoredRow row;
    private byte[] utf8 = new byte[256];
    private RowChecksum checksum;
    private int bound;

    public Statement(Database database, string sql)
    {
        database.Check(raw.sqlite3_prepare_v2(database.Handle, sql, out handle));
        (this.database, row) = (database, new StoredRow(handle, database.Path));
    }

    public Statement Begin()
    {
        // So a null needs no call of its own.
        raw.sqlite3_clear_bindings(handle);
        (bound, checksum) = (0, default);
        return this;
    }

    public Statement With(long? number)
    {
        checksum.Add(number);
        bound++;
        database.Check(number is { } value ? raw.sqlite3_bind_int64(handle, bound, value) : raw.SQLITE_OK);
        return this;
    }

    public Statement With(string? text)
    {
        if (text is null)
        {
            return With((long?)null);
        }

        if (Encoding.UTF8.GetMaxByteCount(text.Length) is var most && most > utf8.Length)
        {
            utf8 = new byte[most];
        }

        return WithText(Encoding.UTF8.GetBytes(text, utf8));
    }

    /// <summary>As text, because SQLite's own fractions are binary.</summary>
    public Statement With(decimal? number) =>
        number is { } value && value.TryFormat(utf8, out var length, default, CultureInfo.InvariantCulture)
            ? WithText(length)
            : With((long?)null);

    public Statement WithBlob(ReadOnlySpan<byte> bytes)
    {
        checksum.Add(bytes);
        database.Check(raw.sqlite3_bind_blob(handle, ++bound, bytes));
        return this;
    }

    /// <summary>Binds the checksum of the values so far, for <see cref="StoredRow.Verified"/> to hold them against.</summary>
    public Statement WithChecksum() => With(checksum.Value);

    public void Run()
    {
        try
        {
            database.Check(raw.sqlite3_step(handle));
        }
        finally
        {
            raw.sqlite3_reset(handle);
        }
    }

    public IEnumerable<T> Read<T>(Func<StoredRow, T> read)
    {
        try
        {
            while (database.Check(raw.sqlite3_step(handle)) == raw.SQLITE_ROW)
            {
                yield return row.Read(read);
            }
        }
        finally
        {
            raw.sqlite3_reset(handle);
        }
    }

    public void Dispose() => handle.Dispose();

    private Statement WithText(int length)
    {
        checksum.Add(utf8.AsSpan(0, length));
        database.Check(raw.sqlite3_bind_text(handle, ++bound, utf8.AsSpan(0, length)));
        return this;
    }
}
