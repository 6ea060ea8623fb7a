using System.Buffers.Binary;
using Parquet;
using Parquet.Meta;

namespace Tickbook.Tables;

/// <summary>
/// A Parquet file, read row group by row group with one page of each column in memory. A row's line is its number from 1.
/// Its chunks are comma-separated text, because that is what the fast path of a check takes.
/// </summary>
/// <remarks>
/// Parquet.Net reads the footer. It is not used for the pages, because it holds whole row groups in memory.
/// </remarks>
internal sealed class ParquetTable : Table
{
    private readonly List<RowGroup> groups;
    private readonly ParquetColumn?[] columns;
    private int nextGroup;
    private long rowsLeft;
    private long rowsRead;

    private ParquetTable(SourceFile file, Stream content)
        : base(file)
    {
        var footer = ReadFooter(content);
        var flat = FlatColumns(footer.Schema);
        HeaderSearch.RequireWidth(file, flat.Count, HeaderLine);
        groups = footer.RowGroups.FindAll(group => group.NumRows > 0);
        Header = [.. flat.Select(column => column.Element.Name.Trim())];
        Delimiter = ',';
        var pages = new ParquetPageSource(file, content);
        columns = new ParquetColumn?[flat.Count];
        foreach (var (place, (element, index)) in flat.Index())
        {
            var isWanted = !file.Shape.OnlyKnownColumns || file.Shape.IsColumn(Header[place]);
            columns[place] = isWanted ? new ParquetColumn(element, index, pages) : null;
        }
    }

    public override TableForm Form => TableForm.Parquet;

    public override string Description => "Parquet";

    public override IReadOnlyList<string> Header { get; }

    // A text file may start with the same letters, but has no control character after them.
    public static bool Recognises(SourceFile file) =>
        (file.Head.StartsWith("PAR1"u8) || file.Head.StartsWith("PARE"u8))
        && (file.Head.ContainsAnyInRange((byte)0, (byte)8) || file.Head[4..] is [0x15, ..]);

    public static IEnumerable<Table> Read(SourceFile file)
    {
        if (file.Head.StartsWith("PARE"u8))
        {
            throw file.Fault("is an encrypted Parquet file: save it without encryption");
        }

        var content = file.Seekable(out var temporary);
        using (temporary)
        {
            yield return Guarded(file, () => new ParquetTable(file, content));
        }
    }

    public override RowCursor NewCursor() =>
        new DelimitedCursor(Header.Count, (byte)Delimiter)
        {
            NumberColumns = [.. columns.Select(column => column is { IsText: false })],
        };

    private protected override bool ReadChunk(Chunk chunk) => Guarded(File, () => WriteRows(chunk));

    // Damage shows as whatever exception the decoding runs into, such as an index out of range.
    private static T Guarded<T>(SourceFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not InputException)
        {
            throw file.Fault($"is a damaged or cut-off Parquet file: {SafeText.Shorten(fault.Message, 120)}");
        }
    }

    private FileMetaData ReadFooter(Stream content)
    {
        // The file ends with the footer, its length and the letters PAR1.
        Span<byte> tail = stackalloc byte[8];
        content.Position = Math.Max(content.Length - tail.Length, 0);
        content.ReadExactly(tail);
        if (!tail.EndsWith("PAR1"u8))
        {
            throw new InvalidDataException("its end is missing");
        }

        if (BinaryPrimitives.ReadUInt32LittleEndian(tail) > TableLimits.ParquetFooterBytes)
        {
            var limit = TableLimits.InMiB(TableLimits.ParquetFooterBytes);
            throw File.Fault($"has a Parquet footer larger than {limit}: save it with fewer and larger row groups");
        }

        return ParquetReader.CreateAsync(content).GetAwaiter().GetResult().Metadata!;
    }

    // The schema is a tree, listed depth first. Only its leaves are stored, and those directly below the root are columns.
    private List<(SchemaElement Element, int Index)> FlatColumns(List<SchemaElement> schema)
    {
        var flat = new List<(SchemaElement, int)>();
        var leaves = 0;
        long nestedLeft = 0;
        foreach (var element in schema.Skip(1))
        {
            var children = element.NumChildren ?? 0;
            if (nestedLeft == 0 && children == 0 && element.RepetitionType != FieldRepetitionType.REPEATED)
            {
                flat.Add((element, leaves));
            }
            else if (nestedLeft == 0)
            {
                File.Notes.Add($"The column {SafeText.Quote(element.Name)} holds lists or records, and was not read.");
            }

            nestedLeft = Math.Max(nestedLeft - 1, 0) + children;
            leaves += children == 0 ? 1 : 0;
        }

        return flat;
    }

    private bool WriteRows(Chunk chunk)
    {
        chunk.Fill([], rowsRead + 1);
        chunk.Reserve(File.Shape.ChunkBytes + TableLimits.LineBytes + ParquetText.Longest);
        var (bytes, end) = (chunk.Bytes, 0);
        var hasLineBreak = false;
        for (var rows = 0; rows < TableLimits.RowsInChunk && end < File.Shape.ChunkBytes && !hasLineBreak && HasRow(); rows++)
        {
            var start = end;
            foreach (var column in columns)
            {
                var length = column?.WriteNext(bytes.AsSpan(end)) ?? 0;
                if (length < 0 || end + length - start >= TableLimits.LineBytes)
                {
                    throw File.Fault($"the row is longer than {TableLimits.InMiB(TableLimits.LineBytes)}", rowsRead + 1);
                }

                // The cursor counts a line break in a cell as a line, so the next row must start a chunk to keep its number.
                hasLineBreak |= bytes[end] == Lines.Quote && bytes.AsSpan(end, length).ContainsAny(Lines.Lf, Lines.Cr);
                end += length;
                bytes[end++] = (byte)',';
            }

            bytes[end - 1] = Lines.Lf;
            rowsLeft--;
            rowsRead++;
        }

        chunk.End = end;
        chunk.IsLast = rowsLeft == 0 && nextGroup == groups.Count;
        return end > 0;
    }

    private bool HasRow()
    {
        if (rowsLeft == 0 && nextGroup < groups.Count && columns.Length > 0)
        {
            var group = groups[nextGroup++];
            rowsLeft = group.NumRows;
            foreach (var column in columns)
            {
                column?.Start(group);
            }
        }

        return rowsLeft > 0;
    }
}
