using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>
/// One thread's share of a file's check. The tuned path only ever lets a row pass: every other row, and every row that it
/// declines, is read and checked again in the plain way.
/// </summary>
internal sealed class ChunkCheck(OrderFile file, Rulebook rulebook, CheckOptions options)
{
    private const int BlocksBetweenTries = 16;

    private readonly OrderReader row = new(file, rulebook);
    private readonly List<RowPlace> putOff = [];
    private OrderBatch? batch;
    private int passed;
    private int blocksUntilBatch;

    // A thread meets its blocks in the file's order, so none but its own first problems can be among the file's first.
    private int problemsWanted = options.ProblemsKept;

    public Tally Tally { get; } = new();

    public RowNotes Notes => row.Notes;

    public void Check(Chunk block, ChunkReport report)
    {
        var passes = options.OnlyProblems ? null : report.Writer;
        report.Clear();
        row.Start(block);

        // A short file is done before the tuned path could be compiled.
        if (
            options.IsTuned
            && !block.IsLast
            && blocksUntilBatch-- <= 0
            && (batch ??= OrderBatch.For(file, row.Memos)) is { } orders
        )
        {
            blocksUntilBatch = TryCheckInBatches(block, orders, report, passes) ? 0 : BlocksBetweenTries;
        }

        while (TryCheckRow(report, passes)) { }

        report.Writer?.Flush();
    }

    // Gives up where most rows would be read twice.
    private bool TryCheckInBatches(Chunk block, OrderBatch orders, ChunkReport report, VerdictWriter? passes)
    {
        var cursor = row.Cursor;
        var firstLine = cursor.NextLine;
        for (passed = 0; cursor.Position < block.End && cursor.NextLine - firstLine <= 2 * (passed + RowBatch.MostRows);)
        {
            orders.Read(block, cursor.Position);
            if (orders.Rows.Count > 0)
            {
                CheckBatch(orders, report, passes);
            }
            else
            {
                CheckPutOff(report, passes);
                TryCheckRow(report, passes);
            }
        }

        CheckPutOff(report, passes);
        report.Rows += passed;
        return cursor.Position >= block.End;
    }

    [MethodImpl(OrderBatch.Hot)]
    private void CheckBatch(OrderBatch orders, ChunkReport report, VerdictWriter? passes)
    {
        var (rows, ids, firstLine) = (orders.Rows, orders[Column.Id], row.Cursor.NextLine);
        for (var i = 0; i < rows.Count; i++)
        {
            if (!orders.HasRead(i) || orders.Check(i, asksIfOutdated: !Tally.MayBeOutdated) is not { Codes: Codes.None } result)
            {
                PutOff(rows.StartOf(i), rows.StartOf(i + 1), firstLine + i);
                continue;
            }

            Tally.CountRow(result);
            passed++;
            if (passes is not null)
            {
                CheckPutOff(report, passes);
                passes.WritePass(firstLine + i, ids[i].Text, orders.Product(i).Id, result.Unchecked);
            }
        }

        row.Cursor.Seek(rows.StartOf(rows.Count), firstLine + rows.Count);
    }

    // The plain way is much faster for many rows in a row, when its code is in the cache, than for one in a hundred.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PutOff(int start, int end, long line) => putOff.Add(new RowPlace(start, end, line));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CheckPutOff(ChunkReport report, VerdictWriter? passes)
    {
        if (putOff.Count == 0)
        {
            return;
        }

        var (cursor, position, line) = (row.Cursor, row.Cursor.Position, row.Cursor.NextLine);
        foreach (var place in putOff)
        {
            cursor.Seek(place.Start, place.Line, place.End);
            TryCheckRow(report, passes);
        }

        putOff.Clear();
        cursor.Seek(position, line);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryCheckRow(ChunkReport report, VerdictWriter? passes)
    {
        if (!row.MoveNext())
        {
            return false;
        }

        ref readonly var product = ref row.Product;
        var result = RowCheck.Run(row, in product, rulebook);
        Tally.Count(result, in product);
        report.Rows++;
        if (result.Codes == Codes.None)
        {
            passes?.WritePass(row.Line, row[Column.Id], product.Id, result.Unchecked);
        }
        else if (report.Writer is not null || problemsWanted > 0)
        {
            Report(report, in product);
        }

        return true;
    }

    private void Report(ChunkReport report, in NamedProduct product)
    {
        var verdict = RowCheck.Explain(row, in product, rulebook);
        var problem = new RowVerdict(file.Table.Name, row.Line, CellText.Decode(row[Column.Id]), product.Id, verdict);
        report.Writer?.Write(problem);
        if (problemsWanted > 0)
        {
            problemsWanted--;
            report.Problems.Add(problem);
        }
    }

    private readonly record struct RowPlace(int Start, int End, long Line);
}
