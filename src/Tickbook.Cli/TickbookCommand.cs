using System.CommandLine;
using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Cli;

/// <summary>The program: finds the command, runs it, and turns what goes wrong into a message and an exit status.</summary>
internal static class TickbookCommand
{
    private const int MostFaultsShown = 100;

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            return Dispatch(arguments, terminal);
        }
        catch (Exception exception) when (Terminal.IsClosedPipe(exception))
        {
            return ExitStatus.ClosedPipe;
        }
        catch (InputException exception)
        {
            var hidden = exception.Faults.Count - MostFaultsShown;
            var shown = exception.Faults.Take(MostFaultsShown).Select(fault => fault.ToString());
            return Refuse(terminal, hidden > 0 ? shown.Append($"and {hidden} more; 'tickbook verify' names them all") : shown);
        }
        catch (NoSuchProductException exception)
        {
            Refuse(terminal, [exception.Message]);
            return ExitStatus.Findings;
        }
        catch (Exception exception) when (exception is WrongCallException or IOException or UnauthorizedAccessException)
        {
            return Refuse(terminal, [exception.Message]);
        }
    }

    public static Command Root() =>
        new("tickbook", "Eurex's trading rules, executable: is this order valid on that day, and by which clause?")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            CommonOptions.Format(),
            CommonOptions.Output(),
            CommonOptions.Rules(),
            CommonOptions.BundledOnly(),
            new CheckCommand(),
            new ProductCommand(),
            new ProductsCommand(),
            new TickCommand(),
            new ExpiriesCommand(),
            new StrikesCommand(),
            new HoursCommand(),
            new IntervalCommand(),
            new HistoryCommand(),
            new DiffCommand(),
            new ImportCommand(),
            new UpdateCommand(),
            new VerifyCommand(),
            new ReplayCommand(),
            new ServeCommand(),
            new HelpCommand(),
            new CompletionCommand(),
        };

    private static int Dispatch(string[] arguments, Terminal terminal)
    {
        // An argument that starts with @ is a name like any other, not a file of more arguments.
        var parsed = Root()
            .Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (parsed.Action is not (null or System.CommandLine.Invocation.ParseErrorAction))
        {
            return Help.Show(parsed, terminal.Output);
        }

        var command = parsed.CommandResult.Command as Subcommand;
        if (arguments.Length == 0)
        {
            Help.Show(Root().Parse("--help"), terminal.Output);
            return ExitStatus.Refused;
        }

        if (Mistakes.Find(parsed, arguments) is { } mistake)
        {
            return Refuse(terminal, [$"{mistake} See 'tickbook {(command is null ? "" : command.Name + " ")}--help'."]);
        }

        using var file = OutputFile.Of(parsed);
        var call = file is null
            ? new Call(parsed, terminal)
            : new Call(parsed, terminal with { Output = file, IsOutputWatched = () => false });
        var status = command!.Run(call);
        file?.Create();
        return status;
    }

    private static int Refuse(Terminal terminal, IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            terminal.Error.WriteLine($"tickbook: {SafeText.Escape(line)}");
        }

        return ExitStatus.Refused;
    }
}
