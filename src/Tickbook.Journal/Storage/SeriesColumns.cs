using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>The five columns in which a table names a series.</summary>
internal static class SeriesColumns
{
    public static readonly string[] Rights = ["C", "P"];

    public static RowWriter With(this RowWriter writer, Series? series) =>
        writer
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
}
