using System.Buffers;
using System.Globalization;
using System.Text;

namespace Tickbook.Fix;

/// <summary>
/// A message of the venue's, written field by field in the order given. A null value writes no field. QuickFIX/n's own message
/// sorts its fields and encodes them three times, which in a profile took a fifth of the venue's thread.
/// </summary>
internal sealed class OutboundMessage(string type)
{
    private const byte Soh = (byte)Fix44.Soh;
    private const int LongestNumber = 32;

    // An ExecutionReport with a short text fits, so its buffer need not grow.
    private const int UsualLength = 320;

    private readonly ArrayBufferWriter<byte> body = new(UsualLength);

    /// <summary>MsgType (35).</summary>
    public string Type => type;

    /// <summary>Puts BeginString and BodyLength before the fields, and CheckSum after them.</summary>
    public static void Frame(ReadOnlySpan<byte> head, ReadOnlySpan<byte> rest, ArrayBufferWriter<byte> output)
    {
        var start = output.WrittenCount;
        output.Write("8=FIX.4.4\u00019="u8);
        Write(output, head.Length + rest.Length, Soh);
        output.Write(head);
        output.Write(rest);
        var sum = FixFramer.CheckSum(output.WrittenSpan[start..]);
        output.Write<byte>([.. "10="u8, Digit(sum / 100), Digit(sum / 10), Digit(sum), Soh]);

        static byte Digit(int number) => (byte)('0' + (number % 10));
    }

    public static string Timestamp(DateTime utc) => string.Create(21, utc, static (text, time) =>
        {
            // The round-trip form, yyyy-MM-ddTHH:mm:ss.fffffff, is much faster to write than a custom pattern.
            Span<char> iso = stackalloc char[33];
            time.TryFormat(iso, out _, "O", CultureInfo.InvariantCulture);
            text.TryWrite($"{iso[..4]}{iso[5..7]}{iso[8..10]}-{iso[11..23]}", out _);
        });

    public OutboundMessage Set(int tag, string? text)
    {
        if (text is not null)
        {
            Write(body, tag, (byte)'=');
            var bytes = body.GetSpan(text.Length + 1);
            for (var i = 0; i < text.Length; i++)
            {
                // A name that came over HTTP may hold any character. A separator in it would start a field of its own.
                bytes[i] = text[i] is > (char)Soh and <= (char)byte.MaxValue ? (byte)text[i] : (byte)'?';
            }

            bytes[text.Length] = Soh;
            body.Advance(text.Length + 1);
        }

        return this;
    }

    public OutboundMessage Set(int tag, long? number) => SetNumber(tag, number);

    public OutboundMessage Set(int tag, decimal? number) => SetNumber(tag, number);

    /// <summary>Adds the header and the trailer, and writes all to <paramref name="output"/>.</summary>
    public void WriteTo(ArrayBufferWriter<byte> output, string client, long seq)
    {
        var header =
            $"35={type}\u000134={seq}\u000149={FixGateway.CompId}\u000152={Timestamp(Fix44.Now)}\u000156={client}\u0001";
        Frame(Encoding.Latin1.GetBytes(header), body.WrittenSpan, output);
    }

    private static void Write<T>(ArrayBufferWriter<byte> output, T number, byte after)
        where T : IUtf8SpanFormattable
    {
        var bytes = output.GetSpan(LongestNumber + 1);
        number.TryFormat(bytes, out var length, default, CultureInfo.InvariantCulture);
        bytes[length] = after;
        output.Advance(length + 1);
    }

    private OutboundMessage SetNumber<T>(int tag, T? number)
        where T : struct, IUtf8SpanFormattable
    {
        if (number is { } value)
        {
            Write(body, tag, (byte)'=');
            Write(body, value, Soh);
        }

        return this;
    }
}
