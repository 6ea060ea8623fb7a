using Tickbook.Import;

namespace Tickbook.Cli;

/// <summary>An import's review on one or two screens. The report in the folder has the whole of it.</summary>
internal static class ReviewTable
{
    private const int MostRemarks = 10;
    private const int Width = 120;

    public static IEnumerable<string> Lines(ImportReview review) =>
        [
            .. TextTable.Lines(review.Files.Select(file => new[] { file.Name, file.Kind })),
            .. review.Changes.Count > 0
                ? ChangeTable.Lines(review.Changes, ofOneProduct: false)
                : ["", $"No product's rules change on {review.Amendment.Effective.Iso()}."],
            .. Remarks("Doubts", review.RemarksOf(RemarkKind.Doubt)),
            .. Remarks("Not understood", review.RemarksOf(RemarkKind.NotUnderstood)),
            .. Remarks("Left out on purpose", review.RemarksOf(RemarkKind.LeftOut)),
        ];

    private static IEnumerable<string> Remarks(string title, List<ReviewRemark> remarks) =>
        remarks.Count == 0
            ? []
            :
            [
                "",
                title,
                .. remarks
                    .Take(MostRemarks)
                    .SelectMany(remark =>
                        TextTable
                            .Wrap($"{remark.Origin}: {remark.InBrief()}", Width)
                            .Select((line, i) => (i == 0 ? "  " : "    ") + line)
                    ),
                .. remarks.Count > MostRemarks
                    ? [$"  and {remarks.Count - MostRemarks} more in {ReviewReport.FileName}"]
                    : Array.Empty<string>(),
            ];
}
