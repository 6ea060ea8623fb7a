namespace Tickbook.Tables;

/// <summary>What a table may hold. The limits keep memory flat whatever the input; the number of rows has none.</summary>
internal static class TableLimits
{
    public const int MiB = 1024 * 1024;

    public const int LineBytes = MiB;

    /// <summary>As many as a worksheet has.</summary>
    public const int Columns = 16_384;

    public const int RowsAboveHeader = 100;

    /// <summary>How far ahead the rows are read to settle what is ambiguous.</summary>
    public const int LookAheadBytes = 16 * MiB;

    public const int WorksheetRows = 1_048_576;

    public const int WorksheetRowBytes = 8 * MiB;

    public const long WorkbookBytes = 1024L * MiB;

    /// <summary>A workbook's shared texts and styles are held in memory, unlike its sheets.</summary>
    public const long WorkbookTextBytes = 48L * MiB;
}
