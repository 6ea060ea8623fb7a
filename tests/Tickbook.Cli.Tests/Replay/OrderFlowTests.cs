using System.Diagnostics;

namespace Tickbook.Cli.Tests;

/// <summary>A seeded flow on which CppTrader, CoralME, liquibook, order-matcher and nodejs-order-book agree.</summary>
public sealed class OrderFlowTests
{
    private static readonly string? Python = Prerequisite.FindOnPath("python3");

    [OrderFlowTheory]
    [InlineData("200000", "29,518", "4,491,568")]
    public void The_flow_replayed_as_OESB_gives_the_totals_of_five_other_engines(
        string commands,
        string trades,
        string quantity
    ) => AssertTotals(commands, trades, quantity);

    [OrderFlowTheory]
    [Trait("Category", "Soak")]
    [InlineData("2000000", "300,739", "46,064,236")]
    public void So_does_a_flow_ten_times_as_long(string commands, string trades, string quantity) =>
        AssertTotals(commands, trades, quantity);

    private static void AssertTotals(string commands, string trades, string quantity)
    {
        using var folder = new ScratchFolder();
        var flow = folder.PathOf("flow.csv");
        string[] arguments = [Corpus.PathOf("tools/order_flow.py"), commands, "1", flow];
        using (var generator = Process.Start(new ProcessStartInfo(Python!, arguments) { RedirectStandardError = true })!)
        {
            var complaints = generator.StandardError.ReadToEnd();
            generator.WaitForExit();
            Assert.True(generator.ExitCode == 0, complaints);
        }

        var ran = Tool.Run("replay", flow, "--set", "product=OESB", "--set", "time=2019-06-03", "--summary-only");
        Assert.Contains($", {trades} trade", ran.Error, StringComparison.Ordinal);
        Assert.Matches($"OESB +{quantity} ", ran.Error);
    }

    private sealed class OrderFlowTheoryAttribute : TheoryAttribute
    {
        public OrderFlowTheoryAttribute() =>
            Skip = Corpus.SkipReason ?? Prerequisite.SkipUnless(Python is not null, "Needs python3 to generate the flow.");
    }
}
