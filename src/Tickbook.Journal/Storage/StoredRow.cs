using System.Globalization;
using System.Text;
using SQLitePCL;

namespace Tickbook.Journal;

/// <summary>The current row of a <see cref="Statement"/>, whose columns are read in order.</summary>
internal sealed class StoredRow(sqlite3_stmt handle, string path)
{
    private RowChecksum checksum;
    private int column;

    public T Read<T>(Func<StoredRow, T> read)
    {
        (column, checksum) = (0, default);
        try
        {
            return read(this);
        }
        catch (Exception fault)
            when (fault is FormatException or OverflowException or ArgumentException or System.Text.Json.JsonException)
        {
            throw JournalException.Damaged(path, "a row cannot be read");
        }
    }

    public long? Number()
    {
        if (SkipNull())
        {
            return null;
        }

        var number = raw.sqlite3_column_int64(handle, column++);
        checksum.Add(number);
        return number;
    }

    public long Count() => Number() ?? throw new FormatException();

    public string? Text() => SkipNull() ? null : Encoding.UTF8.GetString(Blob());

    public decimal? Decimal() => SkipNull() ? null : decimal.Parse(Blob(), CultureInfo.InvariantCulture);

    /// <summary>The place of the column's word in a list, which is its enum's value.</summary>
    public int Word(string[] words) => Array.IndexOf(words, Text()) is >= 0 and var index ? index : throw new FormatException();

    public ReadOnlySpan<byte> Blob()
    {
        var bytes = raw.sqlite3_column_blob(handle, column++);
        checksum.Add(bytes);
        return bytes;
    }

    /// <summary>Gives what was read, if the next column holds its checksum.</summary>
    public T Verified<T>(T read) =>
        checksum.Value == Number() ? read : throw JournalException.Damaged(path, "a row fails its checksum");

    private bool SkipNull()
    {
        if (raw.sqlite3_column_type(handle, column) != raw.SQLITE_NULL)
        {
            return false;
        }

        checksum.Add((long?)null);
        column++;
        return true;
    }
}
