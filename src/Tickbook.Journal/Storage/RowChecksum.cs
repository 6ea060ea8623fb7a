using System.Buffers.Binary;
using System.Numerics;

namespace Tickbook.Journal;

/// <summary>A CRC-32C of a row's values. SQLite notices a broken page, but not a changed digit in a sound one.</summary>
internal struct RowChecksum
{
    private uint crc;

    public readonly long Value => crc;

    public void Add(long? number) =>
        crc = number is { } value ? BitOperations.Crc32C(~crc, (ulong)value) : BitOperations.Crc32C(crc, (byte)1);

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
