using System.Buffers.Binary;
using System.Numerics;

namespace Tickbook.Journal;

/// <summary>A CRC-32C of a row's values. SQLite notices a broken page, but not a changed digit in a sound one.</summary>
internal struct RowChecksum
{
    private uint crc;
    private uint addedColumn;

    public readonly long Value => crc;

    /// <summary>
    /// Says that the following columns were added after format 1. They count only where they are not null, so that the rows of a
    /// migrated journal keep their checksums.
    /// </summary>
    public void BeginAddedColumns() => addedColumn = 1;

    public void Add(long? number)
    {
        if (addedColumn > 0)
        {
            addedColumn++;
            if (number is null)
            {
                return;
            }

            crc = BitOperations.Crc32C(crc, addedColumn);
        }

        crc = number is { } value ? BitOperations.Crc32C(~crc, (ulong)value) : BitOperations.Crc32C(crc, (byte)1);
    }

    public void Add(ReadOnlySpan<byte> bytes)
    {
        Add(bytes.Length);
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (var rest in bytes)
        {
            crc = BitOperations.Crc32C(crc, rest);
        }
    }
}
