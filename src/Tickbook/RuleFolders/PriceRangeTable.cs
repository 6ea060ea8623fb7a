namespace Tickbook;

/// <summary>Reads <c>price_ranges.csv</c>, in which the rows of one scope and instrument make an extended price range.</summary>
internal static class PriceRangeTable
{
    private const string What = "the price range";

    public static TableKind Kind { get; } =
        new("price_ranges", ["scope", "id", "instrument", "from", "absolute", "percent"], Read);

    private static void Read(List<RuleRow> rows, FactSink facts) =>
        facts.EachStepped(
            rows,
            row => facts.ScopesOf(row),
            FieldOf,
            (scope, field, all) =>
            {
                var stated = facts.TakeWithdrawals(all, "absolute", scope, field, What);
                if (facts.ReadAll(stated, ReadStep) is not { Count: > 0 } steps)
                {
                    return;
                }

                steps.Sort((a, b) => a.From.CompareTo(b.From));
                if (steps[0].From != Price.Zero)
                {
                    throw stated[0].Fault($"gap: no range from 0 to {steps[0].From} for {scope}");
                }

                for (var i = 1; i < steps.Count; i++)
                {
                    if (steps[i].From == steps[i - 1].From)
                    {
                        throw stated[^1].Fault($"duplicate: two ranges from {steps[i].From} for {scope}");
                    }
                }

                facts.Add(stated[0], scope, field, new PriceRange([.. steps]), What);
            }
        );

    private static Field FieldOf(RuleRow row) => TickTable.IsOfSpreads(row) ? Field.ExtendedSpreadRange : Field.ExtendedRange;

    private static PriceRange.Step ReadStep(RuleRow row)
    {
        var step = new PriceRange.Step(Cell("from"), Cell("absolute"), Cell("percent"));
        if (step.Percent.ToDecimal() > PriceRange.MostPercent)
        {
            throw row.Wrong("percent", $"at most {PriceRange.MostPercent}");
        }

        return (row.Text("absolute") ?? row.Text("percent")) is null ? throw row.Fault("absolute or percent is missing") : step;

        Price Cell(string column) => row.Price(column, mayBeZero: true) ?? Price.Zero;
    }
}
