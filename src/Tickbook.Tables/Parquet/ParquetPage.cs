using System.Buffers.Binary;
using Parquet.Meta;

namespace Tickbook.Tables;

/// <summary>The current page of one column, unpacked. Each page that is read replaces the last.</summary>
internal sealed class ParquetPage
{
    // The numbers that parquet.thrift gives the fields of a PageHeader. Field 1 of its field 5 is 501.
    private const int Kind = 1;
    private const int UnpackedSize = 2;
    private const int PackedSize = 3;
    private const int ValueCountV1 = 501;
    private const int EncodingV1 = 502;
    private const int PresenceEncodingV1 = 503;
    private const int DictionaryCount = 701;
    private const int ValueCountV2 = 801;
    private const int EncodingV2 = 804;
    private const int PresenceSizeV2 = 805;
    private const int RepetitionSizeV2 = 806;
    private const int IsPackedV2 = 807;

    private readonly ThriftFields header = new();
    private byte[] bytes = [];
    private CompressionCodec codec;
    private long next;
    private long valuesLeft;

    public bool IsDictionary { get; private set; }

    /// <summary>How many values the page has, with the missing ones.</summary>
    public int ValueCount { get; private set; }

    public Encoding Encoding { get; private set; }

    /// <summary>For each row whether it has a value. Parquet calls these the definition levels.</summary>
    public ArraySegment<byte> Presence { get; private set; } = [];

    public ArraySegment<byte> Values { get; private set; } = [];

    public void StartColumn(ColumnMetaData column)
    {
        // Some writers give an offset of zero for a page that is not there.
        var (dictionary, data) = (column.DictionaryPageOffset ?? 0, column.DataPageOffset);
        next = dictionary > 0 && data > 0 ? Math.Min(dictionary, data) : Math.Max(dictionary, data);
        codec = column.Codec;
        valuesLeft = column.NumValues;
    }

    public void ReadNext(ParquetPageSource source, bool hasPresence)
    {
        if (valuesLeft <= 0)
        {
            throw new InvalidDataException("a column has fewer values than there are rows");
        }

        source.Content.Position = next;
        header.Read(source.Content);
        next = source.Content.Position + header[PackedSize];
        source.Reserve(ref bytes, header[UnpackedSize]);
        Values = new ArraySegment<byte>(bytes, 0, header[UnpackedSize]);
        IsDictionary = header[Kind] == (int)PageType.DICTIONARY_PAGE;
        if (IsDictionary)
        {
            source.Unpack(codec, header[PackedSize], Values);
            ValueCount = header[DictionaryCount];
            return;
        }

        if (header[Kind] == (int)PageType.DATA_PAGE_V2)
        {
            ReadVersion2(source);
        }
        else
        {
            ReadVersion1(source, hasPresence);
        }

        valuesLeft -= ValueCount;
    }

    // The presence is packed with the values, and has its length before it.
    private void ReadVersion1(ParquetPageSource source, bool hasPresence)
    {
        ValueCount = header[ValueCountV1];
        Encoding = (Encoding)header[EncodingV1];
        source.Unpack(codec, header[PackedSize], Values);
        if (hasPresence && (Encoding)header[PresenceEncodingV1] is not Encoding.RLE and var other)
        {
            throw source.Unsupported($"encoding {other}");
        }

        if (hasPresence)
        {
            Presence = Values.Slice(sizeof(int), BinaryPrimitives.ReadInt32LittleEndian(Values));
            Values = Values[(sizeof(int) + Presence.Count)..];
        }
    }

    // The presence stands before the packed values, after repetition levels that only nested columns need.
    private void ReadVersion2(ParquetPageSource source)
    {
        ValueCount = header[ValueCountV2];
        Encoding = (Encoding)header[EncodingV2];
        var levels = Values[..(header[RepetitionSizeV2] + header[PresenceSizeV2])];
        source.Content.ReadExactly(levels);
        Presence = levels[header[RepetitionSizeV2]..];
        Values = Values[levels.Count..];
        var isPacked = !header.Has(IsPackedV2) || header[IsPackedV2] == 1;
        source.Unpack(isPacked ? codec : CompressionCodec.UNCOMPRESSED, header[PackedSize] - levels.Count, Values);
    }
}
