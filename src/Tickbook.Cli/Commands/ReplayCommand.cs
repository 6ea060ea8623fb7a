using System.CommandLine;
using Tickbook.Orders;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Cli;

internal sealed class ReplayCommand : Subcommand
{
    public ReplayCommand()
        : base(
            "replay",
            "Trade a file of orders by the rules of its days, and print what happens",
            "tickbook replay orders.csv\n"
                + "tickbook replay flow.csv --set product=OESB --set time=2019-06-03 --allocation pro-rata --format csv > events.csv"
        )
    {
        Add(
            new Argument<string>("FILE")
            {
                Description =
                    "Orders in time order, in any form that 'check' reads; - is standard input. "
                    + "Further columns: action, tif, until, account, counterparty, phase",
            }
        );
        Add(CommonOptions.Text("--allocation", "time|pro-rata", "The scheme for every product, in place of the rulebook's"));
        Add(new Option<bool>("--allow-irregular-strikes") { Description = "Take orders whose strike is off the grid" });
        Add(new Option<bool>("--summary-only") { Description = "Print no events" });
        OrderFileOptions.AddTo(this);
    }

    public override int Run(Call call)
    {
        var options = new VenueOptions
        {
            Allocation = call.Text("--allocation") is { } scheme
                ? (Allocation)OptionText.Choice("--allocation", scheme, Names.Allocations)
                : null,
            AllowIrregularStrikes = call.Arguments.GetValue<bool>("--allow-irregular-strikes"),
        };
        var (path, reading) = (call.Required("FILE"), OrderFileOptions.Read(call) with { ForReplay = true });
        using var input = OrderFileOptions.Open(path, call.Terminal);
        using var file = OrderFile.Open(input, OrderFileOptions.NameOf(path), reading);
        using var events = call.Arguments.GetValue<bool>("--summary-only") ? null : EventWriter.For(call);
        var replay = new FileReplay(file, call.Rulebook, options, events);
        var progress = new ProgressLine(call);
        progress.Follow(input, file.Table.Name);
        try
        {
            // A table of events is progress enough, and would run into the line.
            replay.Run(call.Format == OutputFormat.Table && events is not null ? null : progress.Show);
        }
        finally
        {
            progress.Clear();
        }

        foreach (var line in ReplaySummary.Lines(replay))
        {
            call.Say(line);
        }

        return ExitStatus.Fine;
    }
}
