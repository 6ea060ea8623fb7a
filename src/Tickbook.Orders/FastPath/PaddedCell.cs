using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>A cell in an array that has <see cref="Chunk.Slack"/> after it, and so can be read eight bytes at a time.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct PaddedCell(byte[] bytes, int start, int length)
{
    public readonly int Length = length;

    public ReadOnlySpan<byte> Padded
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(bytes, start, Length);
    }

    public ReadOnlySpan<byte> Text => CellText.Trim(Padded);

    /// <summary>A copy of a text, as a cell.</summary>
    public static PaddedCell Of(ReadOnlySpan<byte> text) => new([.. text, .. new byte[Chunk.Slack]], 0, text.Length);

    /// <summary>Eight bytes, the first lowest, whether or not they all belong to the cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong WordAt(int offset)
    {
        var word = Unsafe.ReadUnaligned<ulong>(ref bytes[start + offset]);
        return BitConverter.IsLittleEndian ? word : BinaryPrimitives.ReverseEndianness(word);
    }

    public PaddedCell WithoutLast() => new(bytes, start, Length - 1);

    public PaddedCell Trimmed()
    {
        var text = Text;
        Padded.Overlaps(text, out var padding);
        return new PaddedCell(bytes, start + padding, text.Length);
    }
}
