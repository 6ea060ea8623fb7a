namespace Tickbook;

/// <summary>Works out which ladder holds on each channel.</summary>
internal static class ChannelTicks
{
    public static TickLadder? Book(FactSet facts)
    {
        if (facts[Field.BookTicks]?.Value is TickLadder ladder)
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
}
