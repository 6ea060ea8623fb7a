namespace Tickbook;

/// <summary>A rule of a product as answers and changes name it, with its value in words and its source.</summary>
internal sealed record ProductField(string Name, Func<ProductRules, string?> Describe, Func<ProductRules, Source?> SourceOf)
{
    public static IReadOnlyList<ProductField> All { get; } =
    [
        Stated("name", Field.Name, product => product.Name),
        Stated("class", Field.Class, product => product.Class),
        Stated("group", Field.Group, product => product.Group),
        new("cash_market", product => product.CashMarket, product => product.CashMarketFact?.Source),
        Stated("group_markets", Field.CashMarkets, GroupMarkets),
        Stated("currency", Field.Currency, product => product.Currency),
        Stated("contract_size", Field.ContractSize, product => product.ContractSize?.Text()),
        Stated("max_term_months", Field.MaxTermMonths, product => product.MaxTermMonths is { } months ? $"{months}" : null),
        Stated("allocation", Field.Allocation, product => product.Allocation?.Name()),
        Stated("path_priority", Field.PathPriority, product => product.PathPriority),
        new("ticks", product => InWords(product.Ticks), product => product.Ticks?.Source),
        new("off_book_ticks", OwnOffBookTicks, product => Latest(product, Field.TesTicks, Field.EnLightTicks)),
        new("block_minimum", BlockMinimums, product => Latest(product, Field.BlockTes, Field.BlockEnLight)),
        Stated("strikes", Field.Grid, product => product.Specification.Grid?.ToString()),
        Stated("hours", Field.Hours, product => product.Specification.Hours?.ToString()),
        new(
            "last_trading_day",
            product => product.Specification.Expiries.Rule?.ToString(),
            product => Latest(product, Field.ExchangeDaysEarly, Field.DaysEarly, Field.ExpiryDay)
        ),
        Listed("listed_expiries", Field.LastTradingDay),
        Listed("closures", Field.Closure),
        new(
            "entry_interval",
            product => product.Specification.EntryInterval?.ToString(),
            product => Latest(product, Field.UpperPercent, Field.LowerPercent, Field.MarginPercent)
        ),
    ];

    public static Dictionary<string, Source> SourcesOf(ProductRules product)
    {
        Dictionary<string, Source> sources = [];
        foreach (var field in All)
        {
            if (field.Describe(product) is not null && field.SourceOf(product) is { } source)
            {
                sources[field.Name] = source;
            }
        }

        return sources;
    }

    private static ProductField Stated(string name, Field field, Func<ProductRules, string?> describe) =>
        new(name, describe, product => product.Specification.SourceOf(field));

    private static ProductField Listed(string name, Field field) =>
        new(
            name,
            product =>
                product.Specification.Facts.Many(field) is { Count: > 0 } facts
                    ? string.Join(", ", facts.Select(fact => fact.Value?.ToString()).Order(StringComparer.Ordinal))
                    : null,
            product => product.Specification.Facts.Many(field).MaxBy(fact => fact.Amendment.Effective.DayNumber)?.Source
        );

    private static Source? Latest(ProductRules product, params Field[] fields)
    {
        Source? latest = null;
        foreach (var field in fields)
        {
            var source = product.Specification.SourceOf(field);
            latest = latest is null || source?.Amendment.Effective > latest.Amendment.Effective ? source : latest;
        }

        return latest;
    }

    public static string? InWords(TickLadder? ladder) =>
        ladder is { IsComplete: false } ? $"{ladder} (smallest increment)" : ladder?.ToString();

    private static string? GroupMarkets(ProductRules product) =>
        product.Specification.Facts.Text(Field.CashMarkets) is not { } markets ? null
        : product.Specification.Facts.Text(Field.Market) is { } name ? $"{markets} ({name})"
        : markets;

    private static string? OwnOffBookTicks(ProductRules product) =>
        Latest(product, Field.TesTicks, Field.EnLightTicks) is null
            ? null
            : ByChannel(channel => InWords(product.TicksFor(channel)));

    private static string? BlockMinimums(ProductRules product) =>
        ByChannel(channel => product.BlockMinimum(channel) is { } minimum ? $"{minimum}" : null);

    private static string? ByChannel(Func<Channel, string?> describe) =>
        (describe(Channel.Tes), describe(Channel.EnLight)) switch
        {
            (null, null) => null,
            var (tes, enLight) => $"TES {tes ?? "unknown"}; EnLight {enLight ?? "unknown"}",
        };
}
