using System.Buffers.Text;

namespace Tickbook.Fix;

/// <summary>
/// Cuts a stream of bytes into messages. QuickFIX/n's own framer would buffer any length that a client announces.
/// </summary>
internal static class FixFramer
{
    /// <summary>The length of <c>10=000</c> with its separator.</summary>
    public const int TrailerLength = 7;

    private const byte Soh = (byte)Fix44.Soh;

    // BeginString and BodyLength together are never longer than this.
    private const int LongestPrefix = 32;

    // What AnnouncedLength gives in place of a length.
    private const long Incomplete = -1;
    private const long Garbled = 0;

    private static ReadOnlySpan<byte> Start => "8=FIX"u8;

    /// <summary>
    /// Takes the next message off the front of <paramref name="bytes"/>. As FIX asks, garbled messages are skipped. Of a message
    /// that is longer than <paramref name="longest"/> it gives only that many bytes, and later skips the rest.
    /// </summary>
    /// <returns>Nothing if more bytes are needed. Fewer than <paramref name="longest"/> bytes are then left.</returns>
    public static ReadOnlySpan<byte> Take(scoped ref ReadOnlySpan<byte> bytes, int longest = FixLimits.MessageBytes)
    {
        while (bytes.IndexOf(Start) is >= 0 and var start)
        {
            bytes = bytes[start..];
            var (length, isMessage) = Measure(bytes[..Math.Min(bytes.Length, longest)], longest);
            var taken = bytes[..length];
            bytes = bytes[length..];
            if (isMessage || length == 0)
            {
                return taken;
            }
        }

        // The last bytes may be the start of the next message.
        var last = bytes.LastIndexOf(Start[0]);
        bytes = last >= 0 && Start.StartsWith(bytes[last..]) ? bytes[last..] : [];
        return [];
    }

    /// <summary>Whether <see cref="Take"/> gave only the start of this message.</summary>
    public static bool IsOversized(ReadOnlySpan<byte> message) => AnnouncedLength(message) > message.Length;

    public static byte CheckSum(ReadOnlySpan<byte> bytes)
    {
        var sum = 0;
        foreach (var each in bytes)
        {
            sum += each;
        }

        return (byte)sum;
    }

    // Gives how many bytes to take, which is 0 if more must arrive first, and whether they are a message or are to be skipped.
    private static (int Length, bool IsMessage) Measure(ReadOnlySpan<byte> bytes, int longest)
    {
        var announced = AnnouncedLength(bytes);
        var isFull = bytes.Length == longest;
        if (announced == Garbled || (announced > longest && bytes.IndexOf("\u00018=FIX"u8) >= 0))
        {
            // The second case is a short message with a wrong BodyLength, because the next message has already begun.
            return (1, false);
        }

        if (announced == Incomplete || announced > bytes.Length)
        {
            return isFull ? (longest, true) : (0, false);
        }

        if (HasRightCheckSum(bytes[..(int)announced]))
        {
            return ((int)announced, true);
        }

        // A garbled message ends at the first CheckSum field from its announced end on. If that field belongs to the next
        // message, both are skipped, and the gap in the sequence numbers brings both again.
        var searchStart = (int)announced - TrailerLength - 1;
        if (bytes[searchStart..].IndexOf("\u000110="u8) is >= 0 and var trailer)
        {
            return (searchStart + trailer, false);
        }

        return (isFull ? 1 : 0, false);
    }

    private static bool HasRightCheckSum(ReadOnlySpan<byte> message) =>
        message is [.., Soh, (byte)'1', (byte)'0', (byte)'=', _, _, _, Soh]
        && Utf8Parser.TryParse(message[^4..], out byte sum, out var digits)
        && digits == 3
        && sum == CheckSum(message[..^TrailerLength]);

    // The length of the whole message according to its BodyLength, which must be the second field, with MsgType as the third.
    private static long AnnouncedLength(ReadOnlySpan<byte> bytes)
    {
        var prefix = bytes[..Math.Min(bytes.Length, LongestPrefix)];
        var secondField = prefix.IndexOf(Soh) + 1;
        var secondLength = prefix[secondField..].IndexOf(Soh);
        if (secondLength < 0)
        {
            return prefix.Length < LongestPrefix ? Incomplete : Garbled;
        }

        var bodyStart = secondField + secondLength + 1;
        if (bytes.Length < bodyStart + "35=".Length)
        {
            return Incomplete;
        }

        return
            prefix.Slice(secondField, secondLength) is [(byte)'9', (byte)'=', .. var digits]
            && Utf8Parser.TryParse(digits, out uint bodyLength, out var read)
            && read == digits.Length
            && bytes[bodyStart..].StartsWith("35="u8)
            ? (long)bodyStart + bodyLength + TrailerLength
            : Garbled;
    }
}
