using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Tickbook.Tables;

/// <summary>The bytes of a cell as text.</summary>
internal static class CellText
{
    /// <summary>
    /// UTF-8, with Windows-1252 for any byte that is not. Deciding cell by cell needs no look-ahead, and also reads a file
    /// that was pieced together from both.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        var windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var text = new StringBuilder(bytes.Length);
        while (!bytes.IsEmpty)
        {
            var valid = Rune.DecodeFromUtf8(bytes, out var rune, out var length) == OperationStatus.Done;
            text.Append(valid ? rune.ToString() : windows.GetString(bytes[..length]));
            bytes = bytes[length..];
        }

        return text.ToString();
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
            [(byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n' or 0 or 0x1A or 0xA0, ..] => 1,
            [0xC2, 0xA0, ..] => 2,
            [0xEF, 0xBB, 0xBF, ..] => 3,
            _ => 0,
        };

    private static int TrailingPadding(ReadOnlySpan<byte> cell) =>
        cell switch
        {
            [.., (byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n' or 0 or 0x1A] or [.., < 0x80, 0xA0] => 1,
            [.., 0xC2, 0xA0] => 2,
            _ => 0,
        };
}
