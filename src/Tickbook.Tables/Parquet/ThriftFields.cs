namespace Tickbook.Tables;

/// <summary>
/// The whole numbers and flags of a record in Thrift's compact protocol, which is how Parquet stores the header of a page.
/// A field of an inner record has 100 times that record's number added to its own.
/// </summary>
internal sealed class ThriftFields
{
    private const int DeepestRecord = 3;

    private readonly Dictionary<int, long> fields = [];

    private enum FieldType
    {
        True = 1,
        False = 2,
        Int16 = 4,
        Int32 = 5,
        Int64 = 6,
        Bytes = 8,
        Record = 12,
    }

    /// <summary>A field that must be there and cannot be negative. A flag is 0 or 1.</summary>
    public int this[int field] =>
        fields.GetValueOrDefault(field, -1) is >= 0 and <= int.MaxValue and var value ? (int)value : throw Malformed();

    public bool Has(int field) => fields.ContainsKey(field);

    public void Read(Stream stream)
    {
        fields.Clear();
        ReadRecord(stream, outer: 0, depth: 0);
    }

    private static InvalidDataException Malformed() => new("the header of a page is malformed");

    private static int ReadByte(Stream stream) => stream.ReadByte() is >= 0 and var value ? value : throw Malformed();

    private static ulong ReadUnsigned(Stream stream)
    {
        ulong value = 0;
        for (var (shift, digit) = (0, 0x80); digit >= 0x80; shift += 7)
        {
            digit = ReadByte(stream);
            value |= (ulong)(digit & 0x7F) << shift;
        }

        return value;
    }

    private void ReadRecord(Stream stream, int outer, int depth)
    {
        // A field starts with a byte that holds its type and the step from the previous field's number. Zero ends the record.
        for (var number = 0; ReadByte(stream) is not 0 and var start;)
        {
            number = start >> 4 == 0 ? (int)ByteReader.Signed(ReadUnsigned(stream)) : number + (start >> 4);
            var field = (100 * outer) + number;
            switch ((FieldType)(start & 0xF))
            {
                case (FieldType.True or FieldType.False) and var flag:
                    fields[field] = flag == FieldType.True ? 1 : 0;
                    break;
                case FieldType.Int16 or FieldType.Int32 or FieldType.Int64:
                    fields[field] = ByteReader.Signed(ReadUnsigned(stream));
                    break;
                case FieldType.Bytes:
                    stream.Seek((uint)ReadUnsigned(stream), SeekOrigin.Current);
                    break;
                case FieldType.Record when depth < DeepestRecord:
                    ReadRecord(stream, field, depth + 1);
                    break;
                default:
                    throw Malformed();
            }
        }
    }
}
