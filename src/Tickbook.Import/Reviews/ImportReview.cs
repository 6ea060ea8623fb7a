using System.Text.Json;
using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Import;

/// <summary>What an import changes against the current rules, and all that its reviewer should look at.</summary>
internal sealed class ImportReview : Answer
{
    private static readonly string[] RemarkNames = ["incomplete", "doubt", "not-understood", "left-out"];
    private static readonly string[] RemarkLists = ["incomplete", "doubts", "not_understood", "left_out"];

    private readonly ChangeOrigins origins;

    public ImportReview(string folder, List<ImportFile> files, DraftFolder draft, Rulebook beneath, Remarks remarks)
    {
        (Folder, Files, Amendment) = (folder, files, draft.Amendment);
        Changes = ChangeLog.Effect(beneath, draft.Rules, Amendment);
        origins = new ChangeOrigins(draft);
        var listings = Changes.Where(change => change.Field == Change.Listing);
        foreach (var change in listings.Where(change => change.After is { Name: null, Class: null }))
        {
            const string Text = "No product list or amendment describes the product, so it has no name, class or expiry rule.";
            remarks.Doubt(OriginOf(change) ?? new Origin(files[0].Name), Text, change.Product);
        }

        Remarks = remarks.ToList();
    }

    public string Folder { get; }

    public List<ImportFile> Files { get; }

    public Amendment Amendment { get; }

    public List<Change> Changes { get; }

    public List<ReviewRemark> Remarks { get; }

    public bool NeedsAttention => Remarks.Exists(remark => remark.Kind != RemarkKind.LeftOut);

    public Origin? OriginOf(Change change) => origins.Of(change);

    public List<ReviewRemark> RemarksOf(RemarkKind kind) => Remarks.FindAll(remark => remark.Kind == kind);

    /// <summary>Such as <c>Products: 2 new, 1 changed, 0 ended. Doubts: 1. Not understood: 0.</c>.</summary>
    public string Summary()
    {
        var products = Changes.DistinctBy(change => change.Product).ToList();
        var (added, ended) = (products.Count(change => change.Before is null), products.Count(change => change.After is null));
        var changed = products.Count - added - ended;
        return FormattableString.Invariant($"Products: {added:N0} new, {changed:N0} changed, {ended:N0} ended. ")
            + $"Doubts: {RemarksOf(RemarkKind.Doubt).Count}. Not understood: {RemarksOf(RemarkKind.NotUnderstood).Count}.";
    }

    public override void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("folder", Folder);
        ProductJson.WriteAmendment(json, Amendment);
        json.WriteNumber("facts", Amendment.Facts.Count);
        json.Objects("files", Files, file =>
        {
            json.WriteString("file", file.Name);
            json.WriteString("kind", file.Kind);
        });
        json.Objects("changes", Changes, change => WriteChange(json, change));
        foreach (var kind in Enum.GetValues<RemarkKind>())
        {
            json.Objects(RemarkLists[(int)kind], RemarksOf(kind), remark =>
            {
                WriteOrigin(json, remark.Origin);
                json.WriteString("text", remark.Text);
                json.Texts("concerns", remark.Subjects);
            });
        }

        json.WriteEndObject();
    }

    protected override void Write(CsvWriter csv)
    {
        csv.Row("kind", "product", "field", "before", "after", "file", "place", "text");
        foreach (var remark in Remarks)
        {
            csv.Row(
                RemarkNames[(int)remark.Kind],
                null,
                null,
                null,
                null,
                remark.Origin.File,
                remark.Origin.Place,
                remark.InWords()
            );
        }

        foreach (var change in Changes)
        {
            var origin = OriginOf(change);
            csv.Text("change")
                .Text(change.Product)
                .Text(change.Field.Name)
                .Text(change.BeforeInWords)
                .Text(change.AfterInWords)
                .Text(origin?.File)
                .Text(origin?.Place)
                .Text(change.Source?.Note)
                .EndRow();
        }
    }

    private static void WriteOrigin(Utf8JsonWriter json, Origin? origin)
    {
        json.WriteString("file", origin?.File);
        json.WriteString("place", origin?.Place);
    }

    private void WriteChange(Utf8JsonWriter json, Change change)
    {
        ProductJson.WriteChange(json, change);
        WriteOrigin(json, OriginOf(change));
    }
}
