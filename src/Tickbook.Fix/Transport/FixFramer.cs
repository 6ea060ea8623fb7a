using System.Buffers.Text;

namespace Tickbook.Fix;

/// <summary>
/// Cuts a stream of bytes into messages. QuickFIX/n's own parser would buffer any length that a client announces.
/// </summary>
internal static class FixFramer
{
    /// <summary>Of <c>10=000</c> and its separator.</summary>
    public const int TrailerLength = 7;

    private const byte Soh = 1;
    private const int LongestPrefix = 32;

    private static ReadOnlySpan<byte> Start => "8=FIX"u8;

    /// <summary>
    /// Takes the next whole message off the front of <paramref name="bytes"/>. As FIX asks, what is garbled is skipped.
    /// </summary>
    /// <returns>Nothing if more bytes are needed. Fewer than <see cref="FixLimits.MessageBytes"/> are then left.</returns>
    public static ReadOnlySpan<byte> Take(scoped ref ReadOnlySpan<byte> bytes, int longest = FixLimits.MessageBytes)
    {
        for (int start; (start = bytes.IndexOf(Start)) >= 0; bytes = bytes[1..])
        {
            bytes = bytes[start..];
            var length = Length(bytes, longest);
            if (length is null || length > bytes.Length)
            {
                return [];
            }

            if (length > 0 && bytes[..length.Value] is var message && IsWhole(message))
            {
                bytes = bytes[message.Length..];
                return message;
            }
        }

        bytes = bytes[Math.Max(0, bytes.Length - Start.Length)..];
        return [];
    }

    public static byte CheckSum(ReadOnlySpan<byte> bytes)
    {
        var sum = 0;
        foreach (var each in bytes)
        {
            sum += each;
        }

        return (byte)sum;
    }

    private static bool IsWhole(ReadOnlySpan<byte> message) =>
        message is [.., Soh, (byte)'1', (byte)'0', (byte)'=', _, _, _, Soh]
        && Utf8Parser.TryParse(message[^4..], out byte sum, out var digits)
        && digits == 3
        && sum == CheckSum(message[..^TrailerLength]);

    // The whole length that BodyLength announces: null if it has not arrived yet, and 0 if it cannot be believed.
    private static int? Length(ReadOnlySpan<byte> bytes, int longest)
    {
        var prefix = bytes[..Math.Min(bytes.Length, LongestPrefix)];
        var second = prefix.IndexOf(Soh) + 1;
        var end = prefix[second..].IndexOf(Soh);
        if (end < 0)
        {
            return prefix.Length < LongestPrefix ? null : 0;
        }

        // MsgType must come third.
        return
            (bytes.Length < second + end + 4 || bytes[(second + end)..].StartsWith("\u000135="u8))
            && prefix.Slice(second, end) is [(byte)'9', (byte)'=', .. var digits]
            && Utf8Parser.TryParse(digits, out uint body, out var read)
            && read == digits.Length
            && second + end + 1L + body + TrailerLength is var length
            && length <= longest
            ? (int)length
            : 0;
    }
}
