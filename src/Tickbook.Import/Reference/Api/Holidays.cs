namespace Tickbook.Import;

/// <summary>The API's <c>Holidays</c>: a row for each product and day without trading.</summary>
internal static class Holidays
{
    public static void State(ReferenceImport import)
    {
        // Most rows repeat a closure of the whole exchange, once for each of thousands of products.
        var exchange = new ExchangeCalendar(import.Known.Facts.On(Scope.Exchange, import.Day).Many(Field.Closure));
        foreach (var (row, day) in import.Read(ReferenceKind.Holidays, Read))
        {
            if (day < import.FirstDay)
            {
                import.Remarks.Add(RemarkKind.LeftOut, row.Origin, "Holidays before the import's date.", day.Iso());
            }
            else if (!exchange.IsOpen(day))
            {
                import.Remarks.Add(
                    RemarkKind.LeftOut,
                    row.Origin,
                    "Holidays on which the rulebook closes the whole exchange.",
                    day.Iso()
                );
            }
            else
            {
                import.Draft.Add(row.States("closures.csv", ("day", day)));
            }
        }
    }

    private static Holiday Read(ReferenceRow record) =>
        new(record, record.Date("Holiday") ?? throw new UnusableRowException("Holiday is empty"));

    private sealed record Holiday(ReferenceRow Row, DateOnly Day);
}
