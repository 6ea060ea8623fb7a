using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Tickbook.Tables;

/// <summary>
/// Text in any encoding that is read, as UTF-8. The encoding is worked out when the first bytes appear that are not UTF-8,
/// because a large file may have nothing but ASCII for most of its length.
/// </summary>
internal sealed class Utf8Text(Stream source, List<string> notes) : ForwardStream
{
    private const int SampleBytes = 64 * 1024;

    // No byte of a character that has several bytes is lower than this, in any of the encodings.
    private const int LowestTrailByte = 0x30;

    private readonly ArrayBufferWriter<byte> block = new();
    private readonly ArrayBufferWriter<byte> converted = new();
    private ReadOnlyMemory<byte> pending;
    private LegacyEncoding? legacy;

    /// <param name="text">The text, from its first byte.</param>
    /// <param name="notes">Gets a sentence that names the encoding, if it had to be worked out.</param>
    public static Stream Of(PeekedStream text, List<string> notes)
    {
        if (WideEncoding(text.Head) is { } wide)
        {
            text = new PeekedStream(Encoding.CreateTranscodingStream(text, wide, Encoding.UTF8, leaveOpen: true));
        }

        if (text.Head.StartsWith(Encoding.UTF8.Preamble))
        {
            text.Skip(Encoding.UTF8.Preamble.Length);
        }

        return new Utf8Text(text, notes);
    }

    /// <summary>UTF-16 or UTF-32, if the first bytes show one.</summary>
    public static Encoding? WideEncoding(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    public override int Read(Span<byte> buffer)
    {
        if (pending.IsEmpty)
        {
            var read = source.Read(buffer);
            if (Ascii.IsValid(buffer[..read]))
            {
                return read;
            }

            FillBlock(buffer[..read]);
            pending = Convert();
        }

        var count = Math.Min(pending.Length, buffer.Length);
        pending.Span[..count].CopyTo(buffer);
        pending = pending[count..];
        return count;
    }

    // Reads on until the block is a fair sample and ends with a whole character.
    private void FillBlock(ReadOnlySpan<byte> start)
    {
        block.ResetWrittenCount();
        block.Write(start);
        block.Advance(source.ReadAtLeast(block.GetSpan(SampleBytes)[..SampleBytes], SampleBytes, throwOnEndOfStream: false));
        var most = block.WrittenCount + TableLimits.LineBytes;
        while (block.WrittenSpan[^1] >= LowestTrailByte && block.WrittenCount < most && source.Read(block.GetSpan(1)[..1]) > 0)
        {
            block.Advance(1);
        }
    }

    private ReadOnlyMemory<byte> Convert()
    {
        if (legacy is not { IsDoubleByte: true })
        {
            if (Utf8.IsValid(block.WrittenSpan))
            {
                return block.WrittenMemory;
            }

            legacy = LegacyEncoding.Of(block.WrittenSpan);
            Note(legacy.Note);
        }

        converted.ResetWrittenCount();
        if (!legacy.TryConvert(block.WrittenSpan, converted))
        {
            Note($"Some bytes are not {legacy.Name}, and are shown as \uFFFD. Save the file as UTF-8.");
        }

        return converted.WrittenMemory;
    }

    private void Note(string sentence)
    {
        if (!notes.Contains(sentence))
        {
            notes.Add(sentence);
        }
    }
}
