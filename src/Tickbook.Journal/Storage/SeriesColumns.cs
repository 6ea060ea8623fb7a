using System.Globalization;
using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>How values that several tables share are stored.</summary>
internal static class SeriesColumns
{
    public static readonly string[] Rights = ["C", "P"];

    public static Statement With(this Statement statement, Series? series) =>
        statement
            .With(series?.Product)
            .With(series?.Expiry?.ToString())
            .With(series?.Strike)
            .With(series?.PutCall?.Letter())
            .With(series?.Version);

    public static Series? Series(this StoredRow row)
    {
        var (product, expiry, strike, right, version) = (row.Text(), row.Text(), row.Decimal(), row.Text(), row.Number());
        return product is null
            ? null
            : new Series(
                product,
                expiry is null ? null : Expiry.Find(expiry),
                strike,
                (PutCall?)Names.Find(Rights, right ?? ""),
                (int)(version ?? 0)
            );
    }

    public static DateTimeOffset Time(this StoredRow row) => Frankfurt.At(new DateTimeOffset(row.Count(), TimeSpan.Zero));

    public static DateOnly? Day(this StoredRow row) =>
        row.Text() is { } day ? DateOnly.ParseExact(day, "O", CultureInfo.InvariantCulture) : null;
}
