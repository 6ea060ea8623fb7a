using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>A book's last price, and its high and low on a day.</summary>
internal sealed record BookPrices(Series Series, DateOnly? Day, decimal? Last, decimal? High, decimal? Low);

/// <summary>What the venue knows besides its orders: the books' prices and the products' phases.</summary>
internal static class MarketTable
{
    public static void Save(this Database tables, BookPrices book) =>
        tables.Insert("REPLACE INTO books VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
            .With(book.Series.ToString())
            .With(book.Series)
            .With(book.Day?.Iso())
            .With(book.Last)
            .With(book.High)
            .With(book.Low)
            .WithChecksum()
            .Run();

    public static IEnumerable<BookPrices> Books(this Database tables) =>
        tables.Query("SELECT * FROM books", row =>
            {
                row.Text();
                return row.Verified(new BookPrices(row.Series()!, row.Day(), row.Decimal(), row.Decimal(), row.Decimal()));
            });

    public static void Save(this Database tables, string product, Phase phase) =>
        tables.Insert("REPLACE INTO phases VALUES (?, ?, ?)").With(product).With(phase.Name()).WithChecksum().Run();

    public static Dictionary<string, Phase> Phases(this Database tables) =>
        tables.Query("SELECT * FROM phases", row => row.Verified((row.RequiredText(), row.Word(word => (Phase?)Names.Find(Names.Phases, word))))).ToDictionary();
}
