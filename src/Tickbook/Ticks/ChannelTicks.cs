namespace Tickbook;

/// <summary>The one tick of a calendar spread or an option strategy, at prices of any sign.</summary>
internal sealed record SpreadTick(Price Tick, Source Source);

/// <summary>Works out which ticks hold on each channel.</summary>
internal static class ChannelTicks
{
    /// <summary>The value of a spread's tick that is the lowest tick of single contracts.</summary>
    public const string SameAsOutright = "outright";

    public static Field LadderField(Channel channel) =>
        channel switch
        {
            Channel.Book => Field.BookTicks,
            Channel.Tes => Field.TesTicks,
            _ => Field.EnLightTicks,
        };

    public static Field SpreadField(Channel channel) =>
        channel switch
        {
            Channel.Book => Field.BookSpreadTick,
            Channel.Tes => Field.TesSpreadTick,
            _ => Field.EnLightSpreadTick,
        };

    public static TickLadder? Book(FactSet facts)
    {
        if (facts[Field.BookTicks]?.Value is TickLadder ladder && !IsRefuted(ladder, facts[Field.MinTick]))
        {
            var exempt =
                facts[Field.PremiumTicks] is { Value: false } exemption
                && exemption.Amendment.Effective >= ladder.Source.Amendment.Effective;
            return exempt ? ladder.Flatten() : ladder;
        }

        return facts[Field.MinTick] is { Value: Price tick } smallest
            ? new TickLadder([new TickLadder.Step(Price.Zero, tick)], smallest.Source, isComplete: false)
            : null;
    }

    /// <summary>The channel's own ladder, unless the book's is later; otherwise the book's lowest tick.</summary>
    public static TickLadder? OffBook(Fact? own, TickLadder? book)
    {
        var outdated = book is { IsComplete: true } && book.Source.Amendment.Effective > own?.Amendment.Effective;
        return own is null || outdated ? book?.Flatten() : own.Value as TickLadder;
    }

    /// <summary>
    /// The channel's own spread tick; otherwise the finer of the book's and the channel's tick for single contracts.
    /// </summary>
    public static SpreadTick? Spread(Fact? own, TickLadder? outright, SpreadTick? book)
    {
        if (own?.Value is Price tick)
        {
            return new SpreadTick(tick, own.Source);
        }

        if ((own is null && book is null) || outright?.Flatten() is not { } flat)
        {
            return book;
        }

        var lowest = flat.StepAt(Price.Zero).Tick;
        if (own is null)
        {
            return lowest < book!.Tick ? new SpreadTick(lowest, flat.Source) : book;
        }

        // The tick rests on both facts, so it is assumed if either is.
        return own.Value is null ? null : new SpreadTick(lowest, flat.Source.Basis == Basis.Assumed ? flat.Source : own.Source);
    }

    // A ladder that is only assumed gives way to a known smallest increment that contradicts it. An observed increment that
    // divides the ladder's first tick does not, because Eurex's lists give a technical increment that is finer than the tick.
    private static bool IsRefuted(TickLadder ladder, Fact? smallest)
    {
        var assumed = ladder.SourceAt(Price.Zero);
        if (assumed.Basis != Basis.Assumed || smallest is not { Value: Price increment, Source.Basis: not Basis.Assumed })
        {
            return false;
        }

        var first = ladder.StepAt(Price.Zero).Tick;
        var isLater =
            smallest.Amendment.Effective > assumed.Amendment.Effective || assumed.Amendment.YieldsTo(smallest.Amendment);
        return first % increment != Price.Zero || (first != increment && isLater && smallest.Source.Basis == Basis.Stated);
    }
}
