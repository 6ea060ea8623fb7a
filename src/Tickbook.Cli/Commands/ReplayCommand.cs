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
                + "tickbook replay flow.csv --set product=OESB --set time=2019-06-03 --allocation pro-rata -o events.csv"
        )
    {
        Add(
            new Argument<string>("FILE")
            {
                Description =
                    "Orders in time order, in any form that 'check' reads; - is standard input. "
                    + "Further columns: action, tif, until, account, counterparty, phase, stop, type, smp, smp_mode",
            }
        );
        Add(
            CommonOptions.Text(
                "--allocation",
                "time|pro-rata|time-pro-rata",
                "The scheme for every product, in place of the rulebook's"
            )
        );
        Add(
            CommonOptions.Text(
                "--path-priority",
                "direct|synthetic|pro-rata",
                "Whether direct or synthetic orders are served first, in place of the rulebook's"
            )
        );
        Add(
            OrderFileOptions.Repeatable(
                "--market-order-range",
                "[ID=]POINTS",
                "How far a market order may trade; its rest then waits"
            )
        );
        Add(
            OrderFileOptions.Repeatable(
                "--volatility-interruption",
                "[ID=]WINDOWS",
                "Start an auction when a future moves too fast, like 10/5s,25/60s"
            )
        );
        Add(new Option<bool>("--strict-series") { Description = "Reject an order that names only a part of its series" });
        Add(new Option<bool>("--allow-irregular-strikes") { Description = "Take orders whose strike is off the grid" });
        Add(new Option<bool>("--summary-only") { Description = "Print no events" });
        OrderFileOptions.AddTo(this);
    }

    public override int Run(Call call)
    {
        var options = ReadVenueOptions(call);
        var path = call.Required("FILE");
        var reading = OrderFileOptions.Read(call);
        using var input = OrderFileOptions.Open(path, call.Terminal);
        using var writer = call.Arguments.GetValue<bool>("--summary-only") ? null : EventWriter.For(call);
        var progress = new ProgressLine(call);
        progress.Follow(input, OrderFileOptions.NameOf(path));
        var replay = NewReplay(call.Rulebook, options, reading, ShowProgress);
        try
        {
            foreach (var happened in input is null ? replay.Play(path) : replay.Play(input, OrderFileOptions.NameOf(path)))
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

        // A table of events would run into the progress line.
        void ShowProgress(long rows)
        {
            writer?.Flush();
            if (writer is not TableEvents)
            {
                progress.Show(rows);
            }
        }
    }

    private static FileReplay NewReplay(Rulebook rulebook, VenueOptions options, ReadOptions reading, Action<long> progress)
    {
        try
        {
            return new FileReplay(rulebook, options, reading) { Progress = progress };
        }
        catch (ArgumentException fault)
        {
            // A setting names a product that the rulebook does not know.
            throw new WrongCallException(SafeText.Escape(fault.Message));
        }
    }

    private static VenueOptions ReadVenueOptions(Call call) =>
        new()
        {
            Allocation = OptionText.Choice<Allocation>("--allocation", call.Text("--allocation"), scheme => scheme.Name()),
            PathPriority = OptionText.Choice<PathPriority>("--path-priority", call.Text("--path-priority"), path => path.Name()),
            AllowIrregularStrikes = call.Arguments.GetValue<bool>("--allow-irregular-strikes"),
            SeriesPolicy = call.Arguments.GetValue<bool>("--strict-series")
                ? SeriesPolicy.RequireWhole
                : SeriesPolicy.AllowPartial,
            MarketOrderRanges = Settings(call, "--market-order-range", MarketOrderRange.Parse),
            VolatilityInterruptions = Settings(call, "--volatility-interruption", VolatilityInterruption.Parse),
        };

    private static T[] Settings<T>(Call call, string name, Func<string, T> parse) =>
        OptionText.Each(name, call.Arguments.GetValue<string[]>(name) ?? [], parse);
}
