namespace Tickbook.Import;

/// <summary>Settles the day from which an import's facts hold.</summary>
internal static class EffectiveDate
{
    private const string Advice = "Give the day from which its rules hold with --effective DATE";

    /// <summary>The given day, else the amendments' own, else the latest that a reference file states.</summary>
    /// <exception cref="InputException">The files name no day, or the amendments name different ones.</exception>
    public static DateOnly Of(List<ImportFile> files, DateOnly? given, Remarks remarks)
    {
        var day = given
            ?? OfAmendments(files)
            ?? files.SelectMany(file => file.Tables).Max(table => table.Date)
            ?? throw new InputException(files[0].Path, null, $"states no date. {Advice}");
        foreach (var table in files.SelectMany(file => file.Tables))
        {
            if (table.Date is { } own && own != day)
            {
                remarks.Doubt(table.Origin, $"The file is of {own.Iso()}, but its facts are dated {day.Iso()}.");
            }
            else if (given is null && table is not { IsReply: true, Date: not null })
            {
                var from = table.Date is null ? "another file" : "its name";
                remarks.Doubt(table.Origin, $"The file states no date; {day.Iso()} is taken from {from}.");
            }
        }

        return day;
    }

    private static DateOnly? OfAmendments(List<ImportFile> files)
    {
        DateOnly? common = null;
        foreach (var file in files.Where(file => file.Amendment is not null))
        {
            var day = file.Amendment!.FindDate(out var whyNot)
                ?? throw new InputException(file.Path, null, $"{whyNot}. {Advice}");
            if (common is not null && common != day)
            {
                var cause = $"is as of {day.Iso()}, and another file as of {common?.Iso()}. A folder has one date";
                throw new InputException(file.Path, null, $"{cause}: import them apart, or give --effective DATE");
            }

            common = day;
        }

        return common;
    }
}
