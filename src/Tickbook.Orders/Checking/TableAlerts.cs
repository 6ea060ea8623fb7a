using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>The sentences that keep a table from looking fine when what matters in it was not checked.</summary>
internal static class TableAlerts
{
    /// <param name="table">A table that has been read to its end.</param>
    /// <param name="tally">Its verdicts.</param>
    /// <param name="passedOver">Its rows that got no verdict.</param>
    public static IEnumerable<string> Of(OrderTable table, Tally tally, List<NamedCount> passedOver)
    {
        var name = SafeText.Escape(table.Table.Name);
        if (tally.Judged == 0 && (tally.Rows > 0 || passedOver.Count > 0))
        {
            yield return $"No row of {name} was judged. {WhyNotJudged(tally, passedOver)}";
        }
        else if (tally.Rows > 0 && table.PriceLookalike is { } header)
        {
            var option = $"price={SafeText.Shorten(header, 60)}";
            option = option.All(letter => char.IsLetterOrDigit(letter) || letter is '=' or '_') ? option : $"\"{option}\"";
            yield return $"No price of {name} was checked. If {SafeText.Quote(header)} holds the prices, add --column {option}. "
                + "If no column does, add --column price=.";
        }
    }

    private static string WhyNotJudged(Tally tally, List<NamedCount> passedOver)
    {
        if (tally.Rows == 0)
        {
            var advice = passedOver.Exists(rows => rows.Name == RowFilter.OtherExchanges)
                ? "To check the rows of every exchange, add --column exchange=."
                : "It must hold orders or trades of futures and options.";
            return $"It holds only {string.Join(", ", passedOver.Select(rows => rows.Name))}. {advice}";
        }

        if (tally[Outcome.Error] > tally[Outcome.Unknown])
        {
            return "Its rows cannot be read. If a column was mistaken, name the right header with --column COLUMN=HEADER.";
        }

        return tally.ByProduct.FirstOrDefault(product => !product.IsInRulebook) is { } unknown
            ? $"The rulebook does not know its products, such as {SafeText.Quote(unknown.Product)}. Name the right header with "
                + "--column product=HEADER, or add the products with 'tickbook update'."
            : "The rulebook lacks a rule for each of them. Add rules with 'tickbook update' or --rules DIR.";
    }
}
