namespace Tickbook.Tables;

/// <summary>What an input may hold. The limits keep memory flat whatever the input; the number of rows has none.</summary>
public static class TableLimits
{
    /// <summary>The bytes in a mebibyte.</summary>
    public const int MiB = 1024 * 1024;

    /// <summary>For a line of text, a JSON object or a row of XML.</summary>
    internal const int LineBytes = MiB;

    /// <summary>As many as a worksheet has.</summary>
    internal const int Columns = 16_384;

    /// <summary>A longer text is not compared with the names that a caller knows.</summary>
    internal const int ColumnNameLength = 200;

    internal const int RowsAboveHeader = 100;

    /// <summary>How far ahead the rows are read to settle what is ambiguous.</summary>
    internal const int LookAheadBytes = 16 * MiB;

    /// <summary>The report on a chunk is held in memory, and would be large for a chunk of very many short rows.</summary>
    internal const int RowsInChunk = 8192;

    internal const int FilesInFolder = 10_000;

    /// <summary>How often a file may be compressed or put in an archive, one within the other.</summary>
    internal const int Wrappers = 3;

    /// <summary>For a file that is read from its end and must therefore be copied to disk if it comes through a pipe.</summary>
    internal const long TemporaryFileBytes = 1024L * MiB;

    internal const int XmlDepth = 64;

    internal const int WorksheetRows = 1_048_576;

    internal const int WorksheetRowBytes = 8 * MiB;

    internal const long WorkbookBytes = 1024L * MiB;

    /// <summary>A workbook's shared texts and styles are held in memory, unlike its sheets.</summary>
    internal const long WorkbookTextBytes = 48L * MiB;

    /// <summary>The footer lists every column of every row group, and is held in memory.</summary>
    internal const int ParquetFooterBytes = 16 * MiB;

    /// <summary>For one unpacked page and the dictionary of each column that is read, all together.</summary>
    internal const long ParquetPageBytes = 512L * MiB;

    internal static string InMiB(long bytes) => FormattableString.Invariant($"the limit of {bytes / MiB} MiB");

    internal static string Counted(long count) => FormattableString.Invariant($"the limit of {count:N0}");
}
