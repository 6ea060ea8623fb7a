namespace Tickbook;

/// <summary>A rule of a product as answers and changes name it, with its value in words and its source.</summary>
internal sealed record ProductField(string Name, Func<ProductRules, string?> Describe, Func<ProductRules, Source?> SourceOf)
{
    public static IReadOnlyList<ProductField> All { get; } =
    [
        Stated(RuleNames.Name, Field.Name, product => product.Name),
        Stated(RuleNames.Class, Field.Class, product => product.Class),
        Stated(RuleNames.Group, Field.Group, product => product.Group),
        new(RuleNames.CashMarket, product => product.CashMarket, product => product.CashMarketFact?.Source),
        Stated(RuleNames.GroupMarkets, Field.CashMarkets, GroupMarkets),
        Stated(RuleNames.Currency, Field.Currency, product => product.Currency),
        Stated(RuleNames.ContractSize, Field.ContractSize, product => product.ContractSize?.Text()),
        Stated(RuleNames.MaxTermMonths, Field.MaxTermMonths, product => product.MaxTermMonths is { } months ? $"{months}" : null),
        Stated(RuleNames.Allocation, Field.Allocation, product => product.Allocation?.Name()),
        Stated(RuleNames.PathPriority, Field.PathPriority, product => product.PathPriority),
        new(RuleNames.Ticks, product => InWords(product.Ticks), product => product.Ticks?.Source),
        new(RuleNames.OffBookTicks, OwnOffBookTicks, product => Latest(product, Field.TesTicks, Field.EnLightTicks)),
        new(RuleNames.BlockMinimum, BlockMinimums, product => Latest(product, Field.BlockTes, Field.BlockEnLight)),
        Stated(RuleNames.Strikes, Field.Grid, product => product.Specification.Grid?.ToString()),
        Stated(RuleNames.Hours, Field.Hours, product => product.Specification.Hours?.ToString()),
        new(
            RuleNames.LastTradingDay,
            product => product.Specification.Expiries.Rule?.ToString(),
            product => Latest(product, ExpiryRule.Fields)
        ),
        Listed(RuleNames.ListedExpiries, Field.LastTradingDay),
        Listed(RuleNames.Closures, Field.Closure),
        new(
            RuleNames.EntryInterval,
            product => product.Specification.EntryInterval?.ToString(),
            product => Latest(product, Field.UpperPercent, Field.LowerPercent, Field.MarginPercent)
        ),
        Stated(RuleNames.Isin, Field.Isins, product => Joined(product.Isins)),
        Stated(RuleNames.UnderlyingIsin, Field.UnderlyingIsins, product => Joined(product.UnderlyingIsins)),
        new(RuleNames.SpreadTicks, SpreadTicks, product =>
            (product.Specification.SpreadTick(Channel.Book) ?? product.Specification.SpreadTick(Channel.Tes))?.Source
        ),
        new(RuleNames.MaxQuantity, MaxQuantities, product =>
            Latest(product, Field.MaxQuantity, Field.MaxSpreadQuantity, Field.MaxBlockQuantity)
        ),
        Stated(RuleNames.Cycle, Field.Cycle, product => product.Specification.Cycle?.ToString()),
        new(
            RuleNames.LastTime,
            product => product.Specification.DescribeLastTime(),
            product => product.Specification.LastTimeSource
        ),
        Stated(RuleNames.Linked, Field.Linked, Links),
        Stated(RuleNames.OrderTypes, Field.OrderTypes, OrderTypesOf),
        new(RuleNames.ExtendedRange, ExtendedRanges, product => Latest(product, Field.ExtendedRange, Field.ExtendedSpreadRange)),
        Listed(RuleNames.VendorRoots, Field.VendorRoots),
    ];

    public static Dictionary<string, Source> SourcesOf(ProductRules product)
    {
        Dictionary<string, Source> sources = [];
        foreach (var field in All)
        {
            if (field.SourceOf(product) is { } source && field.Describe(product) is not null)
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
                    ? string.Join(", ", facts.Select(InWords).Order(StringComparer.Ordinal))
                    : null,
            product => Latest(product.Specification.Facts.Many(field).ConvertAll(Source? (fact) => fact.Source))
        );

    private static Source? Latest(ProductRules product, params Field[] fields)
    {
        List<Source?> sources = [];
        foreach (var field in fields)
        {
            sources.Add(product.Specification.SourceOf(field));
        }

        return Latest(sources);
    }

    private static Source? Latest(List<Source?> sources)
    {
        Source? latest = null;
        foreach (var source in sources)
        {
            latest = latest is null || source?.Amendment.Effective > latest.Amendment.Effective ? source : latest;
        }

        return latest;
    }

    public static string? InWords(TickLadder? ladder) =>
        ladder is { IsComplete: false } ? $"{ladder} (smallest increment)" : ladder?.ToString();

    private static string? InWords(Fact fact) =>
        fact.Value is string[] words ? $"{fact.Key} {string.Join('|', words)}" : fact.Value?.ToString();

    private static string? Joined(IReadOnlyList<string> words) => words.Count == 0 ? null : string.Join(' ', words);

    // The parts that are known, each after its label.
    private static string? Labelled(string[] labels, params object?[] values)
    {
        List<string> parts = [];
        for (var i = 0; i < labels.Length; i++)
        {
            parts.AddRange(values[i] is { } value ? [$"{labels[i]} {value}".TrimStart()] : []);
        }

        return parts.Count == 0 ? null : string.Join("; ", parts);
    }

    private static string? SpreadTicks(ProductRules product)
    {
        var book = product.SpreadTick()?.Text();
        return Labelled(["", "TES", "EnLight"], book, IfOther(Channel.Tes), IfOther(Channel.EnLight));

        string? IfOther(Channel channel) => product.SpreadTick(channel)?.Text() is var tick && tick != book ? tick : null;
    }

    private static string? MaxQuantities(ProductRules product) =>
        Labelled(
            ["", "spreads", "blocks"],
            product.MaxQuantity(),
            product.MaxQuantity(spread: true),
            product.MaxQuantity(Channel.Tes)
        );

    private static string? ExtendedRanges(ProductRules product) =>
        Labelled(["", "spreads"], product.Book.Range(spread: false), product.Book.Range(spread: true));

    private static string? Links(ProductRules product) =>
        product.Book switch
        {
            { IsLinked: true, LinksSpreads: true } => "spreads with single contracts and with spreads",
            { IsLinked: true } => "spreads with single contracts",
            { IsLinked: false } => "no",
            _ => null,
        };

    private static string? OrderTypesOf(ProductRules product) =>
        product.Book.OrderTypes is { } types
            ? Joined(Names.OrderType.WordsOfFlags(types)) ?? Names.OrderType.WordOf(types)
            : null;

    private static string? GroupMarkets(ProductRules product)
    {
        var markets = product.Specification.Facts.Text(Field.CashMarkets);
        return markets is not null && product.Specification.Facts.Text(Field.Market) is { } name
            ? $"{markets} ({name})"
            : markets;
    }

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
