using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Parquet.Meta;
using PhysicalType = Parquet.Meta.Type;

namespace Tickbook.Tables;

/// <summary>The values of one Parquet column in turn, as cells of comma-separated text.</summary>
/// <param name="element">The column in the schema.</param>
/// <param name="index">Its place among the stored columns of a row group.</param>
/// <param name="source">The file's pages.</param>
internal sealed class ParquetColumn(SchemaElement element, int index, ParquetPageSource source)
{
    private const int BatchRows = 256;
    private const int Missing = -1;
    private const int Plain = -2;

    private static readonly SearchValues<byte> NeedQuotes = SearchValues.Create(",\"\r\n"u8);

    private readonly ParquetText text = new(element);
    private readonly PhysicalType type = element.Type!.Value;
    private readonly int width = ParquetEncodings.WidthOf(element);
    private readonly bool isOptional = element.RepetitionType == FieldRepetitionType.OPTIONAL;
    private readonly ParquetPage page = new();

    // The cells of the dictionary, written once for all the rows that name them. Cell n ends where cell n + 1 starts.
    private byte[] dictionary = [];
    private int[] dictionaryStarts = [];
    private int dictionaryCount;

    // For each of the next rows its entry in the dictionary, or Missing, or Plain.
    private readonly int[] batch = new int[BatchRows];
    private int batchAt;
    private int batchEnd;

    private HybridRuns presence;
    private HybridRuns dictionaryIndexes;
    private bool usesDictionary;
    private ArraySegment<byte> plainValues = [];
    private int plainAt;
    private byte[] decoded = [];
    private int valuesLeft;

    public bool IsText => text.IsText;

    public void Start(RowGroup group)
    {
        page.StartColumn(group.Columns[index].MetaData ?? throw new InvalidDataException($"{element.Name} is encrypted"));
        dictionaryCount = 0;
        valuesLeft = 0;
        batchAt = batchEnd;
    }

    /// <summary>Writes the next row's cell and returns its length, or -1 if it is longer than a line may be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WriteNext(Span<byte> cell)
    {
        if (batchAt == batchEnd)
        {
            ReadBatch();
        }

        var entry = batch[batchAt++];
        if (entry < 0)
        {
            return entry == Missing ? 0 : WritePlain(cell);
        }

        // Copying a fixed number of bytes is faster than copying just the cell, and both arrays have room to spare.
        var start = dictionaryStarts[entry];
        var length = dictionaryStarts[entry + 1] - start;
        if (length <= Vector128<byte>.Count)
        {
            Vector128.Create(dictionary, start).CopyTo(cell);
            return length;
        }

        return dictionary.AsSpan(start, length).TryCopyTo(cell) ? length : -1;
    }

    private static int WriteText(ReadOnlySpan<byte> value, Span<byte> cell)
    {
        if (!value.ContainsAny(NeedQuotes))
        {
            return value.TryCopyTo(cell) ? value.Length : -1;
        }

        if (value.Length + value.Count(Lines.Quote) + 2 > Math.Min(cell.Length, TableLimits.LineBytes))
        {
            return -1;
        }

        var length = 0;
        cell[length++] = Lines.Quote;
        foreach (var letter in value)
        {
            cell[length++] = letter;
            cell[length] = Lines.Quote;
            length += letter == Lines.Quote ? 1 : 0;
        }

        cell[length] = Lines.Quote;
        return length + 1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int WritePlain(Span<byte> cell)
    {
        // A value whose type has no fixed width has its length before it.
        var rest = plainValues.AsSpan(plainAt);
        var value = width > 0 ? rest[..width] : rest.Slice(sizeof(int), BinaryPrimitives.ReadInt32LittleEndian(rest));
        plainAt += width > 0 ? width : sizeof(int) + value.Length;
        return type switch
        {
            _ when text.IsText => WriteText(value, cell),
            PhysicalType.DOUBLE => ParquetText.Write(BinaryPrimitives.ReadDoubleLittleEndian(value), cell),
            PhysicalType.FLOAT => ParquetText.Write(BinaryPrimitives.ReadSingleLittleEndian(value), cell),
            PhysicalType.INT64 => text.Write(BinaryPrimitives.ReadInt64LittleEndian(value), cell),
            PhysicalType.INT32 => text.Write(BinaryPrimitives.ReadInt32LittleEndian(value), cell),
            PhysicalType.BOOLEAN => WriteText(value[0] == 0 ? "false"u8 : "true"u8, cell),
            _ => text.Write(value, cell),
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReadBatch()
    {
        while (valuesLeft == 0)
        {
            ReadPage();
        }

        (batchAt, batchEnd) = (0, Math.Min(valuesLeft, BatchRows));
        valuesLeft -= batchEnd;
        var rows = batch.AsSpan(0, batchEnd);
        rows.Fill(1);
        if (isOptional)
        {
            presence.Read(rows);
        }

        Span<int> entries = stackalloc int[rows.Count(1)];
        entries.Fill(Plain);
        if (usesDictionary)
        {
            dictionaryIndexes.Read(entries);
            if (!entries.IsEmpty && (dictionaryCount == 0 || entries.ContainsAnyExceptInRange(0, dictionaryCount - 1)))
            {
                throw new InvalidDataException("a value is missing from its dictionary");
            }
        }

        for (int row = 0, present = 0; row < rows.Length; row++)
        {
            rows[row] = rows[row] == 1 ? entries[present++] : Missing;
        }
    }

    private void ReadPage()
    {
        page.ReadNext(source, isOptional);
        plainAt = 0;
        if (page.IsDictionary)
        {
            ReadDictionary();
            return;
        }

        valuesLeft = page.ValueCount;
        presence = new HybridRuns(page.Presence, bitWidth: 1);
        usesDictionary = page.Encoding is Encoding.PLAIN_DICTIONARY or Encoding.RLE_DICTIONARY;
        var values = page.Values;
        if (usesDictionary)
        {
            // A page whose values are all missing may have no bytes for them.
            dictionaryIndexes = values.Count == 0 ? default : new HybridRuns(values[1..], bitWidth: values[0]);
        }
        else if (page.Encoding == Encoding.PLAIN && type != PhysicalType.BOOLEAN)
        {
            plainValues = values;
        }
        else
        {
            plainValues = ParquetEncodings.ToPlain(page, element, CountPresent(), source, ref decoded);
        }
    }

    private int CountPresent()
    {
        var (runs, count) = (presence, 0);
        for (var value = 0; isOptional && value < valuesLeft; value++)
        {
            count += runs.Next();
        }

        return isOptional ? count : valuesLeft;
    }

    private void ReadDictionary()
    {
        plainValues = page.Values;
        dictionaryCount = page.ValueCount;
        source.Reserve(ref dictionaryStarts, dictionaryCount + 1L);
        for (var entry = 0; entry < dictionaryCount; entry++)
        {
            // Quotes can double the length of a text.
            var start = dictionaryStarts[entry];
            var stored = width > 0 ? width : BinaryPrimitives.ReadInt32LittleEndian(plainValues.AsSpan(plainAt));
            source.Reserve(ref dictionary, start + ParquetText.Longest + (2L * Math.Clamp(stored, 0, plainValues.Count)));
            var length = WritePlain(dictionary.AsSpan(start));
            dictionaryStarts[entry + 1] = start + (length >= 0 ? length : throw source.TooLongText(element.Name));
        }
    }
}
