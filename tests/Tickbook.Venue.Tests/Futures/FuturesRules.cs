using Tickbook.Matching;

namespace Tickbook.Venue.Tests;

/// <summary>The rules of an invented future with a tick of 0.05 that trades all day, and the venue's settings for it.</summary>
internal sealed record FuturesRules
{
    public const string Product = "ZFUT";
    public const decimal Tick = 0.05m;

    public AllocationScheme Scheme { get; init; }

    public string PathPriority { get; init; } = "direct";

    public bool IsLinked { get; init; } = true;

    public bool LinksSpreads { get; init; } = true;

    public string OrderTypes { get; init; } = "stop stop-limit oco";

    public decimal SpreadTick { get; init; } = Tick;

    public decimal? ExtendedRange { get; init; }

    public decimal? MarketRange { get; init; }

    public VolatilityInterruption? Volatility { get; init; }

    public VenueOptions Options =>
        new()
        {
            MarketOrderRanges = MarketRange is { } points ? [new MarketOrderRange(points)] : [],
            VolatilityInterruptions = Volatility is null ? [] : [Volatility],
        };

    /// <summary>A rulebook with these rules from 2019, or from a later day on top of another.</summary>
    public Rulebook ToRulebook(Rulebook? under = null, string effective = "2019-01-01")
    {
        var scheme = Scheme switch
        {
            AllocationScheme.Time => "time",
            AllocationScheme.ProRata => "pro-rata",
            _ => "time-pro-rata",
        };
        using var folder = new ScratchFolder();
        folder.Write("amendment.toml", $"format = 2\ntitle = \"An invented future\"\neffective = {effective}\n");
        folder.Write("classes.csv", "id,title,instrument,clause\ninvented-future,Invented futures,future,§1");
        folder.Write("products.csv", $"id,class,clause\n{Product},invented-future,§1");
        folder.Write("expiries.csv", $"id,expiry_day,clause\n{Product},third-friday,§1");
        folder.Write(
            "ticks.csv",
            $"id,instrument,from,tick,clause\n{Product},outright,0,{Tick},§1\n{Product},spread,0,{SpreadTick},§1"
        );
        folder.Write(
            "allocation.csv",
            "id,allocation,path_priority,linked,linked_spreads,order_types,clause\n"
                + $"{Product},{scheme},{PathPriority},{YesOrNo(IsLinked)},{YesOrNo(LinksSpreads)},{OrderTypes},§1"
        );
        if (ExtendedRange is { } range)
        {
            folder.Write("price_ranges.csv", $"id,instrument,from,absolute,percent,clause\n{Product},outright,0,{range},0,§1");
        }

        return (under ?? Rulebook.Bundled).With(folder.Root);
    }

    private static string YesOrNo(bool value) => value ? "yes" : "no";
}
