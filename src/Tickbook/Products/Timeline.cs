namespace Tickbook;

/// <summary>Folds a product's facts into its epochs.</summary>
internal sealed class Timeline(string id, FactIndex index, SharedTables shared)
{
    private readonly List<Fact> own = index.About(new Scope(ScopeKind.Product, id));
    private readonly List<Epoch> epochs = [Epoch.BeforeAll];

    public Epoch[] Fold()
    {
        var amendments = Reaching();
        List<int> days = [];
        foreach (var amendment in amendments)
        {
            days.Add(amendment.Effective.DayNumber);
            days.Add((amendment.NotBefore ?? amendment.Effective).DayNumber);
        }

        days.Sort();
        for (var i = 0; i < days.Count; i++)
        {
            if (i == 0 || days[i] != days[i - 1])
            {
                var first = DateOnly.FromDayNumber(days[i]);
                var epoch = EpochFrom(first, [.. amendments.FindAll(amendment => amendment.MayHaveBegunOn(first))]);
                epochs.Add(epoch with { Causes = amendments.FindAll(amendment => amendment.Effective == first) });
            }
        }

        return [.. epochs];
    }

    /// <summary>The first day after the given one from which a user's folder speaks of the product or of its group.</summary>
    public DateOnly? UpdatedAfter(DateOnly? day)
    {
        return epochs.Find(epoch => epoch.First > day && IsUpdated(epoch))?.First;

        bool IsUpdated(Epoch epoch)
        {
            var ofGroup = NamedBy(epoch.Shown?.Facts[Field.Group]) is { } group ? index.About(group) : [];
            return own.Concat(ofGroup).Any(fact => !fact.Amendment.IsBundled && fact.Amendment.Effective == epoch.First);
        }
    }

    private static Scope? NamedBy(Fact? fact) =>
        fact switch
        {
            { Field: Field.Group, Value: string group } => new Scope(ScopeKind.Group, group),
            { Field: Field.Class, Value: string name } => new Scope(ScopeKind.Class, name),
            { Field: Field.Grid, Value: string grid } => new Scope(ScopeKind.Grid, grid),
            _ => null,
        };

    // The amendments that speak of the product, or of a group, class or grid that it ever had.
    private List<Amendment> Reaching()
    {
        List<Amendment> amendments = [];
        List<Scope> scopes = [new(ScopeKind.Product, id), Scope.Exchange];
        for (var i = 0; i < scopes.Count; i++)
        {
            foreach (var fact in index.About(scopes[i]))
            {
                if (!amendments.Contains(fact.Amendment))
                {
                    amendments.Add(fact.Amendment);
                }

                if (NamedBy(fact) is { } scope && !scopes.Contains(scope))
                {
                    scopes.Add(scope);
                }
            }
        }

        return amendments;
    }

    private Epoch EpochFrom(DateOnly first, Amendment[] undated)
    {
        // Every subset would be exact but without bound; none, each alone and all show any amendment that matters.
        List<Amendment[]> choices =
        [
            [],
        ];
        choices.AddRange(undated.Length > 1 ? Array.ConvertAll(undated, Amendment[] (one) => [one]) : []);
        choices.AddRange(undated.Length > 0 ? [undated] : []);
        RulesVersion[] versions = [.. choices.ConvertAll(begun => new RulesVersion(begun, Resolve(first, undated, begun)))];
        return new Epoch(first, undated, versions);
    }

    private Specification? Resolve(DateOnly first, Amendment[] undated, Amendment[] begun)
    {
        var facts = new FactSet(own, InForce);
        if (!own.Exists(fact => InForce(fact.Amendment)) || facts.Flag(Field.Listed) == false)
        {
            return null;
        }

        foreach (var scope in (Scope?[])[NamedBy(facts[Field.Group]), NamedBy(facts[Field.Class]), Scope.Exchange])
        {
            if (scope is not null)
            {
                facts.Inherit(new FactSet(index.About(scope), InForce));
            }
        }

        var grid = NamedBy(facts[Field.Grid]) is { } named
            ? new FactSet(index.About(named), InForce)[Field.Bands]?.Value as StrikeGrid
            : null;
        return new Specification(id, facts, grid, StrikePeriods(first, grid, undated, begun), shared);

        bool InForce(Amendment amendment) => amendment.Effective <= first || Array.IndexOf(begun, amendment) >= 0;
    }

    // Newest first. Once a window has closed, both of its versions may have listed series.
    private StrikePeriod[] StrikePeriods(DateOnly first, StrikeGrid? grid, Amendment[] undated, Amendment[] begun)
    {
        if (grid is null)
        {
            return [];
        }

        List<StrikePeriod> periods = [new(grid, first, DateOnly.MaxValue)];
        var next = first;
        for (var i = epochs.Count - 1; i > 0; next = epochs[i--].First)
        {
            var epoch = epochs[i];
            foreach (var version in epoch.Versions)
            {
                var leadsHere = Array.TrueForAll(undated, open =>
                    !open.MayHaveBegunOn(epoch.First) || begun.Contains(open) == version.Begun.Contains(open)
                );
                if (leadsHere && version.Rules?.Grid is { } earlier)
                {
                    Extend(periods, new StrikePeriod(earlier, epoch.First, next.AddDays(-1)), next);
                }
            }
        }

        // Series were listed before the rulebook starts, so the first version reaches back without end.
        var start = periods[^1].First;
        periods.ForEach(period => start = period.First < start ? period.First : start);
        return [.. periods.ConvertAll(period => period.First == start ? period with { First = DateOnly.MinValue } : period)];
    }

    private static void Extend(List<StrikePeriod> periods, StrikePeriod earlier, DateOnly next)
    {
        var joined = periods.FindIndex(period => period.Grid == earlier.Grid && period.First <= next);
        if (joined < 0)
        {
            periods.Add(earlier);
        }
        else
        {
            periods[joined] = periods[joined] with { First = earlier.First };
        }
    }
}
