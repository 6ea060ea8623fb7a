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
        var path = call.Required("FILE");
        var reading = OrderFileOptions.Read(call);
        using var input = OrderFileOptions.Open(path, call.Terminal);
        using var writer = call.Arguments.GetValue<bool>("--summary-only") ? null : EventWriter.For(call);
        var progress = new ProgressLine(call);
        progress.Follow(input, OrderFileOptions.NameOf(path));
        var replay = new FileReplay(call.Rulebook, options, reading) { Progress = ShowProgress };
        try
        {
            foreach (var happened in replay.Play(input, OrderFileOptions.NameOf(path)))
            {
                writer?.Write(happened.Row, happened.Line);
            }

            writer?.Flush();
        }
        catch (InputException) when (replay.Summary.Rows > 0)
        {
            writer?.Flush();
            throw;
        }
        finally
        {
            progress.Clear();
        }

        foreach (var line in ReplayText.Lines(replay, call.Rulebook, options))
        {
            call.Say(line);
        }

        return ExitStatus.Fine;

        // A table of events is progress enough, and would run into the line.
        void ShowProgress(long rows)
        {
            writer?.Flush();
            if (writer is not TableEvents)
            {
                progress.Show(rows);
            }
        }
    }
}
