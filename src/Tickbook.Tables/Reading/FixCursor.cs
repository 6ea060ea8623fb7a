using System.Buffers.Text;

namespace Tickbook.Tables;

/// <summary>The orders in a FIX log, as rows. Whatever stands before a message on its line is passed over.</summary>
internal sealed class FixCursor(FixMessages wanted) : RowCursor(FixOrder.Header.Count)
{
    private const byte Soh = 1;

    private readonly FixOrder order = new();
    private readonly RowBuilder row = new(FixOrder.Header.Count);
    private Range restOfLine;

    /// <summary>Where the first message starts, or -1.</summary>
    public static int IndexOfMessage(ReadOnlySpan<byte> text)
    {
        for (var at = 0; text[at..].IndexOf("8=FIX"u8) is >= 0 and var next; at++)
        {
            // "58=FIX..." is a text field, but a timestamp may run straight into a message.
            at += next;
            if (text[(at + 5)..] is [(byte)'.' or (byte)'T', ..] && text[..at] is not [.., Soh or (byte)'|', (byte)'5'])
            {
                return at;
            }
        }

        return -1;
    }

    public override bool IsNumber(int column) => true;

    public override void Start(Chunk block)
    {
        base.Start(block);
        restOfLine = default;
    }

    public override bool MoveNext()
    {
        while (true)
        {
            var text = Chunk.Bytes.AsSpan(restOfLine);
            if (IndexOfMessage(text) is >= 0 and var start)
            {
                var length = IndexOfMessage(text[(start + 1)..]) is >= 0 and var next ? next + 1 : text.Length - start;
                restOfLine = (restOfLine.Start.Value + start + length)..restOfLine.End;
                if (TryRead(text[..start], text.Slice(start, length)))
                {
                    return true;
                }
            }
            else if (Position < End)
            {
                restOfLine = Position..(Position + TakeLine().Length);
            }
            else
            {
                return false;
            }
        }
    }

    private static ReadOnlySpan<byte> Separator(ReadOnlySpan<byte> message) =>
        message.Contains(Soh) ? [Soh]
        : message.Contains((byte)'|') ? "|"u8
        : message.IndexOf("^A"u8) >= 0 ? "^A"u8
        : ";"u8;

    private bool TryRead(ReadOnlySpan<byte> prefix, ReadOnlySpan<byte> message)
    {
        order.Clear();
        Fault = null;
        foreach (var place in message.Split(Separator(message)))
        {
            var field = CellText.Trim(message[place]);
            if (Utf8Parser.TryParse(field, out int tag, out var digits) && field[digits..] is [(byte)'=', .. var value])
            {
                if (tag == FixOrder.CheckSum)
                {
                    break;
                }

                order.Add(tag, value);
            }
            else if (!field.IsEmpty && !order.EndsInText)
            {
                Fault ??= $"{SafeText.Quote(CellText.Decode(field))} is not a FIX field";
            }
        }

        if (!order.HasType)
        {
            Fault = "the FIX message has no MsgType (35)";
        }
        else if (!order.IsOneOf(wanted))
        {
            return false;
        }

        order.WriteTo(row, prefix);
        (Bytes, Count) = (row.LayOut(Bounds), Width);
        return true;
    }
}
