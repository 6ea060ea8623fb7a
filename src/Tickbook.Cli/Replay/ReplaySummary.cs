using Tickbook.Orders;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Cli;

/// <summary>The summary of a replay: its events, the fills by account, the closing books, and how the file was read.</summary>
internal static class ReplaySummary
{
    private const int MostRows = 200;

    private static readonly string[] EventOrder =
    [
        "accepted",
        "rejected",
        "modified",
        "cancelled",
        "expired",
        "trade",
        "block",
        "phase",
    ];

    public static IEnumerable<string> Lines(FileReplay replay) =>
        [
            .. Counts(replay.Tally, replay.File.Table.Name),
            .. Table("Fills by account", ["account", "product", "bought", "average", "sold", "average"], Fills(replay.Tally)),
            .. Table(
                "Closing books",
                ["series", "allocation", "bid", "ask", "last", "orders", "to buy", "to sell"],
                Books(replay)
            ),
            "",
            .. FileDescription
                .Of(replay.File)
                .Lines()
                .Select((line, i) => i == 0 ? $"{replay.File.Table.Name}: {line}" : $"  {line}"),
            .. Notes(replay).Select(note => $"Note: {note}"),
        ];

    private static IEnumerable<string> Counts(ReplayTally tally, string file)
    {
        var events = EventOrder.Where(tally.Events.ContainsKey).Select(name => $"{Count.Grouped(tally.Events[name])} {name}");
        yield return "";
        yield return $"{Count.Of(tally.Rows, "row")}: {string.Join(", ", events.DefaultIfEmpty("no events"))}";
        if (tally.Rejections.Count > 0)
        {
            var codes = tally.Rejections.OrderByDescending(code => code.Value).ThenBy(code => code.Key, StringComparer.Ordinal);
            yield return $"  Rejected: {string.Join(", ", codes.Select(code => $"{code.Key} ({Count.Grouped(code.Value)})"))}";
        }

        foreach (var (line, cause) in tally.UnreadableRows)
        {
            yield return $"  {file}:{line}: {cause}";
        }
    }

    private static IEnumerable<string[]> Fills(ReplayTally tally) =>
        tally
            .Fills.OrderBy(fill => fill.Key.Account, StringComparer.Ordinal)
            .ThenBy(fill => fill.Key.Product, StringComparer.Ordinal)
            .Select(fill =>
                (string[])
                    [
                        fill.Key.Account.Length == 0 ? "(none)" : SafeText.Shorten(fill.Key.Account, 40),
                        fill.Key.Product,
                        Count.Grouped(fill.Value.Bought.Quantity),
                        fill.Value.Bought.AveragePrice?.ToString() ?? "-",
                        Count.Grouped(fill.Value.Sold.Quantity),
                        fill.Value.Sold.AveragePrice?.ToString() ?? "-",
                    ]
            );

    private static IEnumerable<string[]> Books(FileReplay replay) =>
        replay
            .Venue.Books()
            .Select(series =>
            {
                var (book, day) = (
                    replay.Venue.Depth(series),
                    DateOnly.FromDateTime(replay.Venue.Now.GetValueOrDefault().DateTime)
                );
                var scheme = replay.Options.Allocation ?? replay.Rulebook.FindProduct(series.Product, day)?.Allocation;
                return (string[])
                    [
                        series.ToString(),
                        scheme?.Name() ?? "-",
                        Best(book.Bids),
                        Best(book.Asks),
                        book.LastPrice?.Text() ?? "-",
                        Count.Grouped(book.Bids.Concat(book.Asks).Sum(level => level.Orders)),
                        Count.Grouped(book.Bids.Sum(level => level.Quantity)),
                        Count.Grouped(book.Asks.Sum(level => level.Quantity)),
                    ];
            });

    private static IEnumerable<string> Notes(FileReplay replay)
    {
        var tally = replay.Tally;
        if (tally.WaitingBlocks > 0)
        {
            yield return $"The file ends before the day does, with {Count.Of(tally.WaitingBlocks, "block trade")} not confirmed.";
        }

        if (tally.Rejections.ContainsKey(Codes.StrikeOffGrid.Name()))
        {
            yield return "Some listed series are off the strike grid. To trade them, add --allow-irregular-strikes.";
        }

        if (tally.Unchecked != Unchecked.None)
        {
            yield return $"Unchecked, for lack of a rule or an input: {string.Join(", ", tally.Unchecked.Names())}.";
        }

        if (tally.MayBeOutdated)
        {
            yield return UserRules.IncompleteNotice(replay.Rulebook);
        }

        foreach (var note in replay.Row.Notes.Lines())
        {
            yield return note;
        }
    }

    private static IEnumerable<string> Table(string title, string[] header, IEnumerable<string[]> rows)
    {
        var all = rows.ToList();
        return all.Count == 0
            ? ["", $"{title}: none"]
            :
            [
                "",
                title,
                .. TextTable.Lines([header, .. all.Take(MostRows)], "  "),
                .. all.Count > MostRows ? [$"  and {Count.Grouped(all.Count - MostRows)} more"] : Array.Empty<string>(),
            ];
    }

    private static string Best(IReadOnlyList<BookLevel> side) =>
        side is [var best, ..] ? $"{Count.Grouped(best.Quantity)} at {best.Price?.Text() ?? "market"}" : "-";
}
