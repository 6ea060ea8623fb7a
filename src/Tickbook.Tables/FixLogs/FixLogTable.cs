namespace Tickbook.Tables;

/// <summary>The orders and trades in a FIX log. A line may have other text before a message, or several messages.</summary>
internal sealed class FixLogTable(SourceFile file) : SplitTable(file)
{
    private readonly ChunkReader chunks = new(file, file.Content, hasQuotes: false);
    private readonly Chunk lines = new();
    private readonly FixMessage message = new();
    private readonly FixSelection selection = new(file.Shape.Fix);
    private int restStart;
    private int lineEnd;
    private long line;

    public override TableForm Form => TableForm.FixLog;

    public override string Description => "a FIX log";

    public override IReadOnlyList<string> Header { get; } = [.. FixRow.Columns.Select(column => column.Name)];

    public static bool Recognises(SourceFile file)
    {
        if (file.Shape.Fix == FixMessages.None || FixMessage.IndexIn(file.Head) is not (>= 0 and var start))
        {
            return false;
        }

        // A table may have a column of FIX messages.
        var above = new Chunk();
        above.Fill(file.Head[..(file.Head[..start].LastIndexOfAny(Lines.Lf, Lines.Cr) + 1)], 1);
        return DelimitedTable.FindHeader(file, above) is not { Known: > 1 };
    }

    public static IEnumerable<Table> Read(SourceFile file) => [new FixLogTable(file)];

    public override string SourceOf(int place) => FixRow.Columns[place].Source;

    protected override bool ReadRow(RowBuilder row)
    {
        while (TryTakeMessage(out var prefix))
        {
            var (kind, passedOverAs) = selection.Decide(message);
            if (passedOverAs is null)
            {
                row.Line = line;
                FixRow.Write(message, kind, prefix, row);
                return true;
            }

            File.PassOver(passedOverAs, line);
        }

        return false;
    }

    private bool TryTakeMessage(out ReadOnlySpan<byte> prefix)
    {
        do
        {
            var rest = lines.Bytes.AsSpan(restStart..lineEnd);
            if (FixMessage.IndexIn(rest) is >= 0 and var start)
            {
                var length = FixMessage.IndexIn(rest[(start + 1)..]) is >= 0 and var next ? next + 1 : rest.Length - start;
                prefix = rest[..start];
                message.Parse(rest.Slice(start, length));
                restStart += start + length;
                return true;
            }

            if (!CellText.Trim(rest).IsEmpty)
            {
                File.PassOver("lines without a FIX message", line);
            }
        } while (TryTakeLine());

        prefix = [];
        return false;
    }

    private bool TryTakeLine()
    {
        if (lines.Rows.IsEmpty && !chunks.Read(lines))
        {
            return false;
        }

        restStart = lines.Start;
        lineEnd = lines.Start + Lines.LineLength(lines.Rows);
        line = lines.FirstLine++;
        lines.Start = lineEnd + Lines.EndLength(lines.Bytes.AsSpan(lineEnd..lines.End));
        return true;
    }
}
