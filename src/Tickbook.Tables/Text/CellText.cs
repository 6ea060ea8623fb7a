using System.Text;

namespace Tickbook.Tables;

/// <summary>The bytes of a cell as text. Every table gives its cells in UTF-8.</summary>
public static class CellText
{
    /// <summary>The text of a cell.</summary>
    public static string Decode(ReadOnlySpan<byte> cell) => Encoding.UTF8.GetString(cell);

    /// <summary>The text of a whole file, in any of the encodings that tables are read in.</summary>
    public static string DecodeFile(byte[] content)
    {
        using var reader = new StreamReader(Utf8Text.Of(new PeekedStream(new MemoryStream(content)), []), Encoding.UTF8, false);
        return reader.ReadToEnd();
    }

    /// <summary>Without padding: spaces, tabs, no-break spaces, a byte-order mark, and the NULs of fixed-width exports.</summary>
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> cell)
    {
        while (cell.Length > 0 && !IsVisibleAscii(cell[0]) && LeadingPadding(cell) is > 0 and var length)
        {
            cell = cell[length..];
        }

        while (cell.Length > 0 && !IsVisibleAscii(cell[^1]) && TrailingPadding(cell) is > 0 and var length)
        {
            cell = cell[..^length];
        }

        return cell;
    }

    private static bool IsVisibleAscii(byte value) => value is > (byte)' ' and < 0x7F;

    private static int LeadingPadding(ReadOnlySpan<byte> cell) =>
        cell switch
        {
            [(byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n' or 0 or 0x1A, ..] => 1,
            [0xC2, 0xA0, ..] => 2,
            [0xEF, 0xBB, 0xBF, ..] or [0xE3, 0x80, 0x80, ..] => 3,
            _ => 0,
        };

    private static int TrailingPadding(ReadOnlySpan<byte> cell) =>
        cell switch
        {
            [.., (byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n' or 0 or 0x1A] => 1,
            [.., 0xC2, 0xA0] => 2,
            [.., 0xE3, 0x80, 0x80] => 3,
            _ => 0,
        };
}
