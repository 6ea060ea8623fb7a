namespace Tickbook;

/// <summary>The strike grids that a product has had, for <see cref="StrikeHistory"/>.</summary>
internal sealed class GridTimeline
{
    private readonly Timeline timeline;
    private readonly List<GridEpoch> epochs = [];

    public GridTimeline(Timeline timeline)
    {
        this.timeline = timeline;
        foreach (var number in timeline.GridDays())
        {
            var day = DateOnly.FromDayNumber(number);
            var undated = timeline.UndatedOn(day);
            epochs.Add(
                new GridEpoch(day, undated, Timeline.Choices(undated).ConvertAll(begun => new Version(begun, GridOn(day, begun))))
            );
        }
    }

    /// <summary>
    /// The grids up to a day on which these undated amendments have begun, newest first. Once the window of an undated amendment
    /// has closed, both of its versions may have listed series.
    /// </summary>
    public StrikePeriod[] PeriodsUntil(DateOnly day, Amendment[] begun)
    {
        if (GridOn(day, begun) is not { } grid)
        {
            return [];
        }

        List<StrikePeriod> periods = [new(grid, day, DateOnly.MaxValue)];
        var open = timeline.UndatedOn(day);
        var next = day;
        foreach (var epoch in epochs.FindAll(epoch => epoch.First < day).AsEnumerable().Reverse())
        {
            foreach (var version in epoch.Versions)
            {
                var leadsHere = Array.TrueForAll(open, amendment =>
                    !epoch.Undated.Contains(amendment) || begun.Contains(amendment) == version.Begun.Contains(amendment)
                );
                if (leadsHere && version.Grid is { } earlier)
                {
                    Extend(periods, new StrikePeriod(earlier, epoch.First, next.AddDays(-1)), next);
                }
            }

            next = epoch.First;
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

    private StrikeGrid? GridOn(DateOnly day, Amendment[] begun) => timeline.Fold(day, begun)?[Field.Bands]?.Value as StrikeGrid;

    private sealed record GridEpoch(DateOnly First, Amendment[] Undated, List<Version> Versions);

    private sealed record Version(Amendment[] Begun, StrikeGrid? Grid);
}
