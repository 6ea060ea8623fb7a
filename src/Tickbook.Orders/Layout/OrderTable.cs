using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>A table of orders, with its columns found and its way of writing numbers, dates and times settled.</summary>
/// <param name="Table">The rows.</param>
/// <param name="Layout">Where each column is.</param>
/// <param name="Conventions">How numbers and dates are written.</param>
/// <param name="Zone">The zone of a time that names none.</param>
/// <param name="ForReplay">Whether the rows go to a venue.</param>
internal sealed record OrderTable(Table Table, OrderLayout Layout, Conventions Conventions, Zone Zone, bool ForReplay)
{
    /// <summary>The period that each row of a price history covers, or zero if the first rows do not show one.</summary>
    public TimeSpan BarLength { get; init; }

    /// <summary>Where there is no price column, a header whose name or cells look like prices.</summary>
    public string? PriceLookalike { get; init; }

    /// <summary>Whether the zone is the broker's usual one, which neither the file nor the user names.</summary>
    public bool IsZoneAssumed { get; init; }

    /// <exception cref="InputException">It is no table of orders, or the options are wrong.</exception>
    public static OrderTable Of(Table table, ReadOptions options, Rulebook rulebook)
    {
        var layout = new OrderLayout(table, options);
        var zone = StatedZone(table, layout, options);
        var orders = new OrderTable(
            table,
            layout,
            Conventions.Of(table, layout, options),
            zone ?? Zone.Frankfurt,
            options.ForReplay
        )
        {
            PriceLookalike = FirstRows.FindPriceLookalike(table, layout),
        };
        if (zone is null && table.Traits.Zone is { } place)
        {
            // An account can be set to another zone. Frankfurt's is taken if the first rows fit it better.
            var usual = orders with { Zone = new Zone(place), IsZoneAssumed = true };
            var fitsWorse = FirstRows.CountClosed(usual, rulebook) > FirstRows.CountClosed(orders, rulebook);
            return fitsWorse ? orders with { IsZoneAssumed = true } : usual;
        }

        return layout.Content == TableContent.PriceHistory
            ? orders with
            {
                BarLength = FirstRows.BarLength(orders, rulebook),
            }
            : orders;
    }

    private static Zone? StatedZone(Table table, OrderLayout layout, ReadOptions options)
    {
        if (layout.ValueSet(OrderColumn.Timezone) is { } name)
        {
            var word = Words.ReadZone(name);
            var complaint = $"{SafeText.Quote(name)} {Words.Complaint(OrderColumn.Timezone, word.Reading)}";
            return word.Value ?? throw new InputException("--set timezone", null, complaint);
        }

        if (options.Utc || layout.Content == TableContent.PublicTrades)
        {
            return Zone.Utc;
        }

        foreach (var header in new[] { layout.HeaderOf(OrderColumn.Time), layout.HeaderOf(OrderColumn.Date) })
        {
            if (ColumnNames.FindExactly(header) is null && HeaderZone.Split(header) is { } stated)
            {
                var question = $"the header {SafeText.Quote(header)} {Words.TwoZones}. Add {Words.ZoneOption}.";
                return stated.Zone ?? throw new InputException(table.Name, table.HeaderLine, question);
            }
        }

        // A header that --column has named may have any words beside its zone.
        return
            WordText.Key(layout.HeaderOf(OrderColumn.Time)) is ['u', 't', 'c', ..] or [.., 'u', 't', 'c'] or [.., 'g', 'm', 't']
            ? Zone.Utc
            : null;
    }
}
