using System.CommandLine;
using Tickbook.Orders;
using Tickbook.Tables;

namespace Tickbook.Cli;

internal sealed class CheckCommand : Subcommand
{
    private const int ProblemsShown = 50;

    public CheckCommand()
        : base(
            "check",
            "Check files of orders or trades, row by row, against the rules of each row's day",
            "tickbook check orders.csv\n"
                + "tickbook check orders.xlsx --format csv --only-problems > problems.csv\n"
                + "tickbook check fills.csv.gz --set channel=tes --column price=AvgPx"
        )
    {
        Add(
            new Argument<string[]>("FILE")
            {
                Description =
                    "CSV, .xlsx, JSON Lines or a FIX log, plain or gzip, with a product and a time in each row; - is standard input",
                Arity = ArgumentArity.OneOrMore,
            }
        );
        Add(new Option<bool>("--only-problems") { Description = "Leave the rows that pass out of CSV and JSON" });
        Add(new Option<bool>("--strict") { Description = "Exit with 1 for 'unknown' and 'warn' too" });
        Add(new Option<bool>("--exit-zero") { Description = "Exit with 0 whatever the verdicts" });
        Add(new Option<bool>("--with-file") { Description = "Add each row's file to CSV and JSON" });
        OrderFileOptions.AddTo(this);
    }

    public override int Run(Call call)
    {
        var options = new CheckOptions
        {
            Reading = OrderFileOptions.Read(call),
            Form = call.Format switch
            {
                OutputFormat.Csv => ReportForm.Csv,
                OutputFormat.Json => ReportForm.JsonLines,
                _ => ReportForm.None,
            },
            OnlyProblems = call.Arguments.GetValue<bool>("--only-problems"),
            WithFile = call.Arguments.GetValue<bool>("--with-file"),
            ProblemsKept = call.Format == OutputFormat.Table ? ProblemsShown : 0,
        };
        var progress = new ProgressLine(call);

        // The rules load while the first file is opened.
        var loading = Task.Factory.StartNew(
            () => new FileCheck(call.Rulebook, options, call.Terminal.Output) { Progress = progress.Show },
            TaskCreationOptions.LongRunning
        );
        var faults = new List<InputFault>();
        foreach (var path in call.Arguments.GetRequiredValue<string[]>("FILE"))
        {
            faults.AddRange(CheckFile(path, options.Reading, loading, progress, call.Terminal));
        }

        var check = loading.GetAwaiter().GetResult();
        if (check.Summary.Files.Count > 0)
        {
            Report(call, check.Summary);
        }

        return faults.Count > 0 ? throw new InputException(faults)
            : check.Summary.Fails(call.Arguments.GetValue<bool>("--strict")) && !call.Arguments.GetValue<bool>("--exit-zero")
                ? ExitStatus.Findings
            : ExitStatus.Fine;
    }

    // One unreadable file does not keep the others from being checked.
    private static IReadOnlyList<InputFault> CheckFile(
        string path,
        ReadOptions reading,
        Task<FileCheck> loading,
        ProgressLine progress,
        Terminal terminal
    )
    {
        var name = OrderFileOptions.NameOf(path);
        try
        {
            using var input = OrderFileOptions.Open(path, terminal);
            progress.Follow(input, name);
            using var file = OrderFile.Open(input, name, reading);
            loading.GetAwaiter().GetResult().Check(file, terminal.Stop);
            return [];
        }
        catch (InputException fault) when (fault.Faults[0].File == name)
        {
            return fault.Faults;
        }
        finally
        {
            progress.Clear();
        }
    }

    private static void Report(Call call, CheckSummary summary)
    {
        if (summary.FirstProblems.Count > 0)
        {
            call.Print(ProblemTable.Lines(summary.FirstProblems));
            call.Say("");
        }

        foreach (var line in SummaryText.Lines(summary))
        {
            call.Say(line);
        }
    }
}
