namespace Tickbook.Tables;

/// <summary>
/// A statement of Interactive Brokers as CSV, in which each section has a header of its own. The rows are those of its trades.
/// </summary>
/// <remarks>
/// In an activity statement, a line starts with its section and its kind: <c>Trades,Header,…</c> or <c>Trades,Data,…</c>.
/// In a Flex statement it starts with its kind and its section, as in <c>DATA,TRNT,…</c>, or with neither.
/// </remarks>
internal static class SectionedStatement
{
    // The widest section has about 90 columns.
    private const int MostColumns = 256;

    private const string OtherSections = "rows of other sections";

    public static bool Recognises(SourceFile file) => FindLayout(file.Head) is not null;

    public static IEnumerable<Table> Read(SourceFile file)
    {
        var (delimiter, isActivity) = FindLayout(file.Head)!.Value;
        var lines = ReadLines(file, delimiter);
        var trades = isActivity ? ActivityTrades(file, lines) : FlexTrades(file, lines);
        using var rows = InteractiveBrokers.Executions(file, trades).GetEnumerator();
        var description = isActivity ? "Interactive Brokers' activity statement" : FlexStatement.Description;
        yield return InteractiveBrokers.Table(file, rows, TableForm.Statement, description);
    }

    private static (byte Delimiter, bool IsActivity)? FindLayout(ReadOnlySpan<byte> head)
    {
        // Most files are not statements, and are told so without being split.
        if (head.IndexOf("Header"u8) < 0 && head.IndexOf("TRNT"u8) < 0 && head.IndexOf("TCNF"u8) < 0 && !HasFlexNames(head))
        {
            return null;
        }

        var chunk = new Chunk();
        chunk.Fill(head, 1);
        foreach (var delimiter in Lines.Delimiters)
        {
            var cursor = new DelimitedCursor(MostColumns, delimiter);
            var section = "";
            for (cursor.Start(chunk); cursor.MoveNext() && cursor.Line <= TableLimits.RowsAboveHeader;)
            {
                var cells = cursor.Texts(cursor.Count);
                if (cells is [var name, "Data", _, ..] && name == section)
                {
                    return (delimiter, true);
                }

                if (cells is ["BOF", _, _, ..] or ["HEADER" or "BOS", "TRNT" or "TCNF", _, ..] || IsFlexHeader(cells))
                {
                    return (delimiter, false);
                }

                section = cells is [var started, "Header", _, ..] ? started : "";
            }
        }

        return null;
    }

    private static bool HasFlexNames(ReadOnlySpan<byte> head) =>
        head.IndexOf("ClientAccountID"u8) >= 0 || head.IndexOf("CurrencyPrimary"u8) >= 0 || head.IndexOf("IBCommission"u8) >= 0;

    private static bool IsFlexHeader(string[] cells) =>
        cells.Length > 2 && cells.Any(cell => cell is "ClientAccountID" or "CurrencyPrimary" or "IBCommission");

    private static IEnumerable<TableRow> ReadLines(SourceFile file, byte delimiter)
    {
        var chunks = new ChunkReader(file, file.Content, hasQuotes: true);
        var cursor = new DelimitedCursor(MostColumns, delimiter);
        for (var chunk = new Chunk(); chunks.Read(chunk);)
        {
            for (cursor.Start(chunk); cursor.MoveNext();)
            {
                yield return new TableRow(cursor.Line, cursor.Texts(cursor.Count), cursor.Fault);
            }
        }
    }

    private static IEnumerable<(string Level, NamedRow Row)> ActivityTrades(SourceFile file, IEnumerable<TableRow> lines)
    {
        IReadOnlyList<string> header = [];
        var isTrades = false;
        foreach (var line in lines)
        {
            if (line.Cells is [var section, "Header", ..])
            {
                header = line.Cells;
                isTrades = section.Equals("Trades", StringComparison.OrdinalIgnoreCase);
                continue;
            }

            // The section's name depends on the language, but the words of its discriminator do not.
            var row = Named(header, line, first: 2);
            var level = row.Cells.GetValueOrDefault(InteractiveBrokers.Discriminator, "");
            var isOfSection = header.Count > 0 && line.Cells[0].Equals(header[0], StringComparison.OrdinalIgnoreCase);
            isTrades |= isOfSection && level is "Order" or "Trade";
            if (isTrades && isOfSection)
            {
                yield return (line.Cells is [_, not "Data" and var kind, ..] ? kind : level, row);
            }
            else if (line.Cells[0] == "Transaction History" && row.Cells.GetValueOrDefault("Transaction Type") is "Buy" or "Sell")
            {
                yield return ("Trade", row);
            }
            else
            {
                file.PassOver(OtherSections, line.Line);
            }
        }
    }

    private static IEnumerable<(string Level, NamedRow Row)> FlexTrades(SourceFile file, IEnumerable<TableRow> lines)
    {
        IReadOnlyList<string> header = [];
        string? section = null;
        foreach (var line in lines)
        {
            var hasCodes = line.Cells is ["HEADER" or "DATA", _, _, ..];
            if (line.Cells is ["BOF" or "BOA" or "BOS" or "EOS" or "EOA" or "EOF", ..])
            {
                header = [];
                section = line.Cells is ["BOS", var code, ..] ? code : null;
            }
            else if (hasCodes ? line.Cells[0] == "HEADER" : IsNextHeader(header, line.Cells, section))
            {
                header = line.Cells;
                section = hasCodes ? line.Cells[1] : section;
            }
            else if (section is null ? IsOfTrades(header) : section is "TRNT" or "TCNF")
            {
                var row = Named(header, line, first: hasCodes ? 2 : 0);
                yield return (row.Cells.GetValueOrDefault("LevelOfDetail", ""), row);
            }
            else
            {
                file.PassOver(OtherSections, line.Line);
            }
        }
    }

    private static bool IsNextHeader(IReadOnlyList<string> header, IReadOnlyList<string> cells, string? section) =>
        (header.Count == 0 && section is not null) || IsFlexHeader([.. cells]);

    // The statement of funds repeats the trades' prices.
    private static bool IsOfTrades(IReadOnlyList<string> header) =>
        (header.Contains("TradePrice") || header.Contains("Buy/Sell")) && !header.Contains("ActivityCode");

    private static NamedRow Named(IReadOnlyList<string> header, TableRow line, int first)
    {
        var cells = new OrderedDictionary<string, string>(header.Count, StringComparer.OrdinalIgnoreCase);
        for (var place = first; place < header.Count; place++)
        {
            if (header[place].Length > 0)
            {
                cells.TryAdd(header[place], place < line.Cells.Count ? line.Cells[place] : "");
            }
        }

        // A spreadsheet pads every line with empty cells, so only a row's text can show that it is too long.
        var named = header.Count - header.Reverse().TakeWhile(name => name.Length == 0).Count();
        var isMisfit = line.Cells.Count < named || line.Cells.Skip(header.Count).Any(cell => cell.Length > 0);
        var misfit = isMisfit ? $"the row has {line.Cells.Count} cells, but its header has {header.Count}" : null;
        return new NamedRow(line.Line, cells) { Fault = line.Fault ?? misfit };
    }
}
