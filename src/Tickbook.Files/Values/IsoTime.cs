using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tickbook.Files;

/// <summary>
/// The usual time, <c>2019-12-02 09:30:05</c> with any fraction and offset, read by position. It gives what
/// <see cref="TimeText"/> gives, to the second, or declines.
/// </summary>
internal static class IsoTime
{
    private const int Length = 19;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<byte> cell, out DateOnly day, out int second, out int? offsetMinutes)
    {
        (day, second, offsetMinutes) = (default, 0, null);
        if (cell.Length < Length)
        {
            return false;
        }

        // Each byte, less the pattern's, must be a digit's value, or zero where the pattern has a mark.
        var values = Vector128.Create(cell) - Vector128.Create("0000-00-00 00:00"u8);
        var highest = Vector128.Create((byte)9, 9, 9, 9, 0, 1, 9, 0, 3, 9, 255, 2, 9, 0, 5, 9);
        var (tens, ones) = ((uint)(cell[17] - '0'), (uint)(cell[18] - '0'));
        if (!Vector128.LessThanOrEqualAll(values, highest) || cell[10] is not ((byte)' ' or (byte)'T') || cell[16] != ':' || tens > 5 || ones > 9)
        {
            return false;
        }

        var hour = Pair(cell, 11);
        second = (((hour * 60) + Pair(cell, 14)) * 60) + (int)((10 * tens) + ones);
        return hour < 24
            && DateText.Make((100 * Pair(cell, 0)) + Pair(cell, 2), Pair(cell, 5), Pair(cell, 8), out day) == Reading.Read
            && (cell.Length == Length || TryParseTail(cell[Length..], out offsetMinutes));
    }

    private static bool TryParseTail(ReadOnlySpan<byte> tail, out int? offsetMinutes)
    {
        tail = tail[0] == '.' ? tail[(1 + Scanner.CountDigits(tail[1..]))..] : tail;
        offsetMinutes = tail switch
        {
            [(byte)'Z'] => 0,
            [(byte)'+' or (byte)'-', (byte)'0', >= (byte)'0' and <= (byte)'9', (byte)':', (byte)'0' or (byte)'3', (byte)'0'] =>
                (tail[0] == '+' ? 1 : -1) * ((60 * Pair(tail, 1)) + Pair(tail, 4)),
            _ => null,
        };
        return tail.IsEmpty || offsetMinutes is not null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pair(ReadOnlySpan<byte> digits, int at) => (10 * digits[at]) + digits[at + 1] - (11 * '0');
}
