using System.Text;
using Tickbook.Tables;

namespace Tickbook.Import;

/// <summary>What the user asks of an import. A file named <c>-</c> is standard input.</summary>
internal sealed record ImportRequest(IReadOnlyList<string> Files, string Folder)
{
    public DateOnly? Effective { get; init; }

    public DateOnly? NotBefore { get; init; }

    public string? Title { get; init; }

    public string? Circular { get; init; }

    public bool Force { get; init; }

    /// <summary>The user's folders that the import is compared with, on top of the bundled rules.</summary>
    public IReadOnlyList<string> RuleFolders { get; init; } = [];

    public Func<Stream> OpenInput { get; init; } = () => Stream.Null;
}

/// <summary>Reads amendments and reference files, and writes their facts as one rule folder with its review.</summary>
internal static class Importer
{
    /// <exception cref="InputException">A file or the folder cannot be used. Nothing has been written or changed.</exception>
    public static ImportReview Run(ImportRequest request)
    {
        var destination = new Destination(request.Folder, request.Force, request.Files);
        var beneath = destination.RulesBeneath(request.RuleFolders);
        var draft = new Draft();
        var files = request.Files.Distinct().Select(path => Read(path, request, draft.Remarks)).ToList();
        var manifest = ManifestOf(request, files, draft.Remarks);

        // The Contract Specifications come last, so that they win over a list that differs.
        AddReferenceData(files.FindAll(file => file.Amendment is null), draft, manifest, beneath);
        files.FindAll(file => file.Amendment is not null).ForEach(file => AddAmendment(file, draft, manifest.Effective, beneath));

        var folder = new DraftFolder(draft, manifest, beneath);
        var review = new ImportReview(request.Folder, files, folder, beneath, draft.Remarks);
        var report = Encoding.UTF8.GetBytes(ReviewReport.Of(review));
        destination.Write(folder.Files.Append(new(ReviewReport.FileName, report)), beneath);
        return review;
    }

    private static ImportFile Read(string path, ImportRequest request, Remarks remarks)
    {
        using var stream = path == "-" ? request.OpenInput() : InputFile.Open(path);
        return ImportFile.Read(path == "-" ? "standard input" : path, stream, remarks);
    }

    private static DraftManifest ManifestOf(ImportRequest request, List<ImportFile> files, Remarks remarks)
    {
        var effective = EffectiveDate.Of(files, request.Effective, remarks);
        if (request.NotBefore > effective)
        {
            throw new WrongCallException(
                $"--not-before is {request.NotBefore?.Iso()}, which is after the effective date {effective.Iso()}."
            );
        }

        var start = Rulebook.Bundled.Amendments[0].Effective;
        if ((request.NotBefore ?? effective) < start)
        {
            remarks.Doubt(
                new Origin(files[0].Name),
                $"The bundled rules start on {start.Iso()}. Before that day not even weekends are closed."
            );
        }

        var kinds = files.SelectMany(file =>
            file.Amendment is null ? file.Tables.Select(table => table.Kind.Title) : [$"amendment {file.Name}"]
        );
        var title = string.IsNullOrWhiteSpace(request.Title) ? $"Imported {string.Join(", ", kinds.Distinct())}" : request.Title;
        return new DraftManifest(
            title,
            request.Circular,
            string.Join(", ", files.Select(file => file.Name)),
            effective,
            request.NotBefore
        );
    }

    private static void AddReferenceData(List<ImportFile> files, Draft draft, DraftManifest manifest, Rulebook beneath)
    {
        var import = new ReferenceImport([.. files.SelectMany(file => file.Tables)], draft, manifest, beneath);
        import.Run();

        // One page of many may hold nothing but strategies, so pages count together.
        var usedKinds = files.SelectMany(file => file.Tables).Where(import.Used).Select(table => table.Kind).ToHashSet();
        bool IsUsed(ReferenceTable table) => table.HasNextPage is null ? import.Used(table) : usedKinds.Contains(table.Kind);
        if (files.Find(file => !file.Tables.Exists(IsUsed)) is { } unusable)
        {
            throw Unusable(unusable, draft.Remarks, $"has no usable row of {unusable.Kind}");
        }
    }

    private static void AddAmendment(ImportFile file, Draft draft, DateOnly effective, Rulebook beneath)
    {
        var reading = file.Amendment!.Read(beneath, effective);
        Origin At(int? place) => new(file.Name, place is null ? null : reading.NameOf(place.Value));
        reading.Doubts.ToList().ForEach(doubt => draft.Remarks.Doubt(At(doubt.Place), doubt.Text));
        reading.Unread.ToList().ForEach(passage => draft.Remarks.Add(RemarkKind.NotUnderstood, At(passage.Place), passage.Text));
        if (!reading.Facts.Rows.Any())
        {
            throw Unusable(file, draft.Remarks, "looks like an amendment, but no rule in it was understood");
        }

        draft.Add(reading.Facts.Rows.Select(row => new DraftRow(row.Table, row.Cells, At(row.Place)) { IsAsPrinted = true }));
    }

    private static InputException Unusable(ImportFile file, Remarks remarks, string cause)
    {
        const int MostReasons = 3;
        var reasons = remarks
            .ToList()
            .Where(remark => remark.Origin.File == file.Name && remark.Kind != RemarkKind.Doubt)
            .Take(MostReasons);
        return new InputException([
            new InputFault(file.Path, null, cause),
            .. reasons.Select(remark => new InputFault(
                (remark.Origin with { File = file.Path }).ToString(),
                null,
                remark.InBrief()
            )),
        ]);
    }
}
