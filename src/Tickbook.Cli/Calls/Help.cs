using System.CommandLine;
using System.CommandLine.Help;

namespace Tickbook.Cli;

/// <summary>Prints the version, or a command's help with its example.</summary>
internal static class Help
{
    private const string FirstExample = "tickbook check orders.csv\ntickbook product FGBL";

    public static int Show(ParseResult parsed, Stream output)
    {
        using var writer = new StreamWriter(output, Terminal.Utf8, leaveOpen: true) { NewLine = "\n" };
        if (parsed.Action is not HelpAction)
        {
            writer.WriteLine(typeof(Help).Assembly.GetName().Version?.ToString(3));
            return ExitStatus.Fine;
        }

        parsed.Invoke(new InvocationConfiguration { Output = writer, Error = writer });
        writer.WriteLine("Example:");
        foreach (var line in ((parsed.CommandResult.Command as Subcommand)?.Example ?? FirstExample).Split('\n'))
        {
            writer.WriteLine($"  {line}");
        }

        return ExitStatus.Fine;
    }
}
