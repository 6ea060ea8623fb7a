namespace Tickbook;

/// <summary>Reads <c>ticks.csv</c>, in which the rows of one scope and channel make a ladder.</summary>
internal static class TickTable
{
    public static TableKind Kind { get; } = new("ticks", ["scope", "id", "channel", "from", "tick"], Read);

    private static void Read(List<RuleRow> rows, FactSink facts)
    {
        Dictionary<Ladder, List<RuleRow>> ladders = [];
        facts.Each(rows, row =>
        {
            var channel = row.Choice("channel", Names.Channels) ?? 0;
            foreach (var scope in row.Scopes())
            {
                var ladder = new Ladder(scope, channel);
                if (row.Withdraws("tick", out var none))
                {
                    facts.Add(row, scope, ladder.Field, none, "the ladder");
                }
                else
                {
                    (ladders.TryGetValue(ladder, out var own) ? own : ladders[ladder] = []).Add(row);
                }
            }
        });
        facts.Each(ladders.Keys, ladder =>
        {
            if (facts.ReadAll(ladders[ladder], ReadRung) is { } rungs)
            {
                Add(ladder, rungs, facts);
            }
        });
    }

    private static Rung ReadRung(RuleRow row) =>
        new(
            row,
            row.Source,
            row.Price("from", mayBeZero: true) ?? Price.Zero,
            row.Price("tick") ?? throw row.Fault("tick is missing")
        );

    private static void Add(Ladder ladder, List<Rung> rungs, FactSink facts)
    {
        // The first row, or the first with a note, speaks for the ladder.
        var speaker = rungs.Find(rung => rung.Source.Note is not null) ?? rungs[0];
        rungs.Sort((a, b) => a.From != b.From ? a.From.CompareTo(b.From) : a.Row.Line.CompareTo(b.Row.Line));
        var steps = new TickLadder.Step[rungs.Count];
        for (var i = 0; i < steps.Length; i++)
        {
            if (FaultOf(rungs[i], i == 0 ? null : rungs[i - 1]) is { } cause)
            {
                throw rungs[i].Row.Fault($"{cause} in the ladder of {ladder.Scope}");
            }

            steps[i] = new TickLadder.Step(rungs[i].From, rungs[i].Tick);
        }

        facts.Add(speaker.Row, ladder.Scope, ladder.Field, new TickLadder(steps, speaker.Source), "the ladder");
    }

    private static string? FaultOf(Rung rung, Rung? below) =>
        below is null ? (rung.From == Price.Zero ? null : $"gap: no tick from 0 to {rung.From}")
        : rung.From == below.From ? $"duplicate: line {below.Row.Line} already has a tick from {rung.From}"
        : (rung.From - below.From) % below.Tick != Price.Zero
            ? $"{below.From} to {rung.From} is no whole number of ticks of {below.Tick}"
        : null;

    private sealed record Ladder(Scope Scope, int Channel)
    {
        public Field Field => Field.BookTicks + Channel;
    }

    private sealed record Rung(RuleRow Row, Source Source, Price From, Price Tick);
}
