using System.Runtime.CompilerServices;

namespace Tickbook.Files;

/// <summary>
/// The bytes of a short cell as three words. The last holds what is left over after whole words, and the length plus one in
/// its top byte: so it is never zero, and is the whole key of a cell shorter than a word.
/// </summary>
internal readonly record struct CellKey(ulong First, ulong Second, ulong Last)
{
    public const int Longest = 23;

    /// <summary>Its highest bits are the best mixed.</summary>
    public ulong Hash => Spread(Last + Spread(First + Spread(Second)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CellKey Of(Cell cell) =>
        new(cell.Length >= 8 ? cell.WordAt(0) : 0, cell.Length >= 16 ? cell.WordAt(8) : 0, LastWord(cell, cell.Length & ~7));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfShort(Cell cell) => LastWord(cell, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Spread(ulong word) => (word ^ (word >> 29)) * 0x9E37_79B9_7F4A_7C15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LastWord(Cell cell, int offset) =>
        (cell.WordAt(offset) & ((1UL << (8 * (cell.Length - offset))) - 1)) | ((ulong)(cell.Length + 1) << 56);
}
