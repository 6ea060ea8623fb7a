namespace Tickbook;

/// <summary>The kinds of rule for which the rulebook can lack later changes.</summary>
[Flags]
public enum RuleKinds : byte
{
    /// <summary>No kind.</summary>
    None = 0,

    /// <summary>Ticks.</summary>
    Ticks = 1,

    /// <summary>Strike grids.</summary>
    Strikes = 2,

    /// <summary>Listing cycles, terms and last trading days.</summary>
    Expiries = 4,

    /// <summary>Trading hours.</summary>
    Hours = 8,

    /// <summary>Minimum sizes of block trades.</summary>
    Blocks = 16,

    /// <summary>Every kind.</summary>
    All = Ticks | Strikes | Expiries | Hours | Blocks,
}

/// <summary>Until when the rulebook is known to hold every change to a product's rules.</summary>
/// <param name="Usual">The day for a product that has none in <c>coverage.csv</c>.</param>
/// <param name="OfUser">The latest day that a user's manifest gives, which holds for every product.</param>
internal sealed record Coverage(DateOnly? Usual, DateOnly? OfUser)
{
    public static RuleKinds[] Kinds { get; } = Names.RuleKind.Values;

    /// <summary>Null if no change is known to be missing, as when a user's folder has restated the rule since.</summary>
    public DateOnly? CompleteUntil(RuleKinds kind, FactSet facts)
    {
        var own = facts.Find(Field.CompleteUntil, Names.RuleKind.WordOf(kind));
        var until = own?.Value is DateOnly day ? day : Usual;
        until = OfUser > until ? OfUser : until;
        return until is { } last && own?.Amendment.IsBundled != false && IsRestatedAfter(last, kind, facts) ? null : until;
    }

    /// <summary>The earliest such day of several kinds.</summary>
    public DateOnly? CompleteUntilForAll(RuleKinds kinds, FactSet facts)
    {
        DateOnly? earliest = null;
        foreach (var kind in Kinds)
        {
            if ((kinds & kind) != 0 && CompleteUntil(kind, facts) is { } day && !(earliest < day))
            {
                earliest = day;
            }
        }

        return earliest;
    }

    /// <summary>The kinds of rule that the product has and that are not known to be complete on the day.</summary>
    public RuleKinds OutdatedOn(DateOnly day, FactSet facts)
    {
        var outdated = RuleKinds.None;
        foreach (var kind in Kinds)
        {
            outdated |= day > CompleteUntil(kind, facts) ? kind : RuleKinds.None;
        }

        return facts[Field.InstrumentKind]?.Value is InstrumentKind.Future ? outdated & ~RuleKinds.Strikes : outdated;
    }

    private static bool IsRestatedAfter(DateOnly day, RuleKinds kind, FactSet facts)
    {
        return kind switch
        {
            // A smallest increment does not restate a ladder.
            RuleKinds.Ticks => IsLater(facts[Field.BookTicks] ?? facts[Field.MinTick]),
            RuleKinds.Strikes => IsLater(facts[Field.Grid]) || IsLater(facts[Field.Bands]),
            RuleKinds.Expiries => IsLater(facts[Field.Cycle])
                || IsLater(facts[Field.MaxTermMonths])
                || IsLater(facts[Field.ExpiryDay])
                || facts.Many(Field.LastTradingDay).Exists(IsLater),
            RuleKinds.Hours => IsLater(facts[Field.Hours]),
            _ => IsLater(facts[Field.BlockTes]) || IsLater(facts[Field.BlockEnLight]),
        };

        bool IsLater(Fact? fact) => fact is { Amendment.IsBundled: false } && fact.Amendment.Effective > day;
    }
}
