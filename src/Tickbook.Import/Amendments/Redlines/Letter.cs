namespace Tickbook.Import.Amendments;

/// <summary>How a redline marks a letter.</summary>
internal enum Mark : byte
{
    None,
    Inserted,
    Struck,
}

/// <summary>What stands before a word, from the weakest break to the strongest.</summary>
internal enum Gap : byte
{
    None,
    Space,
    Cell,
    EmptyCell,
    Line,
    Paragraph,
}

/// <summary>
/// One letter of an amendment, with its mark and its place: the line of a text, or the page of a PDF. Whatever the
/// file's format, a tab ends a cell and a line feed ends a line or a table's row.
/// </summary>
internal readonly record struct Letter(char Value, Mark Mark, int Place);
