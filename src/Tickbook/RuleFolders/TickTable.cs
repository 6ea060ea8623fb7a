namespace Tickbook;

/// <summary>
/// Reads <c>ticks.csv</c>, in which the rows of one scope and channel make a ladder. A spread's tick has one row.
/// </summary>
internal static class TickTable
{
    private const string Outright = "outright";

    public static TableKind Kind { get; } =
        new("ticks", ["scope", "id", "channel", "instrument", "from", "tick", "may_be"], Read);

    /// <summary>Whether the row's <c>instrument</c> is a spread.</summary>
    public static bool IsOfSpreads(RuleRow row) => row.Either("instrument", Outright, "spread") ?? false;

    private static void Read(List<RuleRow> rows, FactSink facts) =>
        facts.EachStepped(
            rows,
            row => facts.ScopesOf(row),
            FieldOf,
            (scope, field, all) =>
            {
                var steps = facts.TakeWithdrawals(all, "tick", scope, field, "the ladder");
                if (IsOfSpreads(all[0]))
                {
                    steps.ForEach(row => facts.Add(row, scope, field, ReadSpreadTick(row), "the spread tick"));
                }
                else if (facts.ReadAll(steps, ReadRung) is { Count: > 0 } rungs)
                {
                    AddLadder(scope, field, rungs, facts);
                }
            }
        );

    private static Field FieldOf(RuleRow row)
    {
        var channel = row.Choice("channel", Names.Channel) ?? Channel.Book;
        return IsOfSpreads(row) ? ChannelTicks.SpreadField(channel) : ChannelTicks.LadderField(channel);
    }

    private static object ReadSpreadTick(RuleRow row)
    {
        if (row.Price("from", mayBeZero: true) > Price.Zero || row.Text("may_be") is not null)
        {
            throw row.Fault("a spread has one tick at every price, so from and may_be must be empty");
        }

        return row.Says("tick", Outright) ? ChannelTicks.SameAsOutright : ReadTick(row);
    }

    private static Price ReadTick(RuleRow row) => row.Price("tick") ?? throw row.Fault("tick is missing");

    private static Rung ReadRung(RuleRow row)
    {
        var step = new TickLadder.Step(
            row.Price("from", mayBeZero: true) ?? Price.Zero,
            ReadTick(row),
            row.Price("may_be") ?? default
        );
        return step.MayBe % step.Tick == Price.Zero
            ? new Rung(row, step)
            : throw row.Wrong("may_be", $"a multiple of {step.Tick}");
    }

    private static void AddLadder(Scope scope, Field field, List<Rung> rungs, FactSink facts)
    {
        // The ladder's source is that of its first row with a note, or else of its first row.
        var main = (rungs.Find(rung => rung.Row.Source.Note is not null) ?? rungs[0]).Row;
        rungs.Sort((a, b) => a.Step.From != b.Step.From ? a.Step.From.CompareTo(b.Step.From) : a.Row.Line.CompareTo(b.Row.Line));
        var steps = new TickLadder.Step[rungs.Count];
        var sources = new Source[rungs.Count];
        for (var i = 0; i < steps.Length; i++)
        {
            if (FaultOf(rungs[i].Step, i == 0 ? null : rungs[i - 1]) is { } cause)
            {
                throw rungs[i].Row.Fault($"{cause} in the ladder of {scope}");
            }

            steps[i] = rungs[i].Step;
            sources[i] = rungs[i].Row.Source.Basis == main.Source.Basis ? main.Source : rungs[i].Row.Source;
        }

        facts.Add(main, scope, field, new TickLadder(steps, main.Source, stepSources: sources), "the ladder");
    }

    private static string? FaultOf(TickLadder.Step step, Rung? below)
    {
        if (below is null)
        {
            return step.From == Price.Zero ? null : $"gap: no tick from 0 to {step.From}";
        }

        if (step.From == below.Step.From)
        {
            return $"duplicate: line {below.Row.Line} already has a tick from {step.From}";
        }

        return (step.From - below.Step.From) % below.Step.Tick == Price.Zero
            ? null
            : $"{below.Step.From} to {step.From} is no whole number of ticks of {below.Step.Tick}";
    }

    private sealed record Rung(RuleRow Row, TickLadder.Step Step);
}
