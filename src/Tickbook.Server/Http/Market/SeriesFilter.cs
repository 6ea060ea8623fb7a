using Tickbook.Queries;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>Any part of a series' name. What is null takes all.</summary>
internal sealed record SeriesFilter(string? Product, Expiry? Expiry, decimal? Strike, PutCall? PutCall, int? Version)
{
    public static SeriesFilter Of(Fields query, Rulebook rulebook) =>
        new(
            query["product"] is { } id ? QueryArguments.History(rulebook, id).Id : null,
            query.Expiry(),
            query.Number("strike"),
            query.Right(),
            query.Version()
        );

    public bool Takes(Series? series) =>
        (Product is null || Product.Equals(series?.Product, StringComparison.OrdinalIgnoreCase))
        && (Expiry is null || Expiry == series?.Expiry)
        && (Strike is null || Strike == series?.Strike)
        && (PutCall is null || PutCall == series?.PutCall)
        && (Version is null || Version == series?.Version);

    /// <summary>A phase belongs to all of its product's series.</summary>
    public bool Takes(StoredEvent happened) =>
        (happened.Row.Id is null ? new SeriesFilter(Product, null, null, null, null) : this).Takes(happened.Row.Series);
}
