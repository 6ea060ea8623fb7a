using System.Text.RegularExpressions;
using Tickbook.Tables;

namespace Tickbook.Import;

/// <summary>The review as Markdown, which stays in the folder. Whatever comes from an input is escaped.</summary>
internal static partial class ReviewReport
{
    public static string Of(ImportReview review)
    {
        var amendment = review.Amendment;
        var since = amendment.NotBefore is { } earliest ? $"a day between {earliest.Iso()} and " : "";
        string[] lines =
        [
            $"# Review: {Escape(amendment.ToString())}",
            "",
            $"In force from {since}{amendment.Effective.Iso()}. {review.Summary()}",
            .. Section("Files", ["File", "Read as"], review.Files.Select(file => new[] { file.Name, file.Kind })),
            .. Remarks("Incomplete input", review, RemarkKind.Incomplete),
            .. Remarks("Doubts", review, RemarkKind.Doubt),
            .. Remarks("Not understood", review, RemarkKind.NotUnderstood),
            .. Section("Changes", ["Field", "Before", "After", "Products, and where it says so"], ChangedRules(review)),
            .. Section("New products", ["Product", "Rules from this import", "Where"], NewProducts(review)),
            .. Section(
                "Marked changes",
                ["Where", "Struck", "Underlined", "Became"],
                review.Marks.Select(mark => Cells(mark, review))
            ),
            .. Remarks("Left out on purpose", review, RemarkKind.LeftOut),
        ];
        return string.Join('\n', lines) + '\n';
    }

    private static IEnumerable<string[]> ChangedRules(ImportReview review)
    {
        var changes = review.Changes.Where(change => change.Before is not null).ToList();
        var byField = changes.ToDictionary(change => (change.Product, change.Rule, change.Amendment));
        return ChangeGroup
            .Of(changes, foldListings: true)
            .Select(group =>
                new[]
                {
                    group.Field + LaterDay(group.Amendment, review),
                    group.Before ?? "unknown",
                    group.After ?? (group.Field == Change.Listing.Name ? "ended" : "unknown"),
                    string.Join(
                        "; ",
                        group
                            .Products.GroupBy(id => review.OriginOf(byField[(id, group.Field, group.Amendment)]))
                            .Select(ids => $"{string.Join(' ', ids)} ({Cite(ids.Key, review)})")
                    ),
                }
            );
    }

    private static IEnumerable<string[]> NewProducts(ImportReview review) =>
        review
            .Changes.Where(change => change.Before is null)
            .GroupBy(change => change.Product)
            .Select(product =>
            {
                var own = product.Where(change => change.Source?.Amendment.Whole == review.Amendment).ToList();
                var origins = (own.Count > 0 ? own : product.Take(1)).Select(review.OriginOf).Distinct();
                return new[]
                {
                    product.Key + LaterDay(product.First().Amendment, review),
                    string.Join("; ", own.Select(change => $"{change.Field.Name}: {change.AfterInWords}")),
                    string.Join("; ", origins.Select(origin => Cite(origin, review))),
                };
            });

    private static string LaterDay(Amendment part, ImportReview review) =>
        part.Effective == review.Amendment.Effective ? "" : $" (from {part.Effective.Iso()})";

    private static string[] Cells(ReviewMark mark, ImportReview review) =>
        [Cite(mark.Origin, review), mark.Struck, mark.Underlined, mark.IsFact ? "a fact" : "not understood"];

    private static string Cite(Origin? origin, ImportReview review) =>
        (review.Files.Count == 1 ? origin?.Place : null) ?? origin?.ToString() ?? "follows from other changes";

    private static List<string> Remarks(string title, ImportReview review, RemarkKind kind) =>
        Section(
            title,
            ["Where", "What"],
            review.RemarksOf(kind).Select(remark => new[] { Cite(remark.Origin, review), remark.InWords() })
        );

    private static List<string> Section(string title, string[] header, IEnumerable<string[]> rows)
    {
        List<string> lines = [.. rows.Select(Row)];
        return lines.Count == 0
            ? []
            : ["", $"## {title}", "", Row(header), "|" + string.Concat(header.Select(_ => "---|")), .. lines];
    }

    private static string Row(string[] cells) => $"| {string.Join(" | ", cells.Select(Escape))} |";

    private static string Escape(string text) =>
        Markup()
            .Replace(SafeText.Escape(text), mark => mark.Value switch
                {
                    "<" => "&lt;",
                    "&" => "&amp;",
                    var other => $@"\{other}",
                });

    // An underscore inside a word and an ampersand that starts no entity mean nothing, and stay readable.
    [GeneratedRegex(@"[\\`*\[\]|~<$]|&(?=#?\w+;)|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])")]
    private static partial Regex Markup();
}
