using System.Text.Json;
using Tickbook.Fix;
using Tickbook.Journal;
using Tickbook.Server;
using Tickbook.Tables;

namespace Tickbook.Cli;

/// <summary>Says where a server is, once it is ready. Scripts read the ports here.</summary>
internal static class Banner
{
    public static void Show(Call call, ServerOptions options, TickbookServer server)
    {
        var (http, fix, clock) = (server.Http.AbsoluteUri, server.Fix.ToString(), ClockTimes.Text(server.StartedAt));
        var data = Path.GetFullPath(options.DataFolder);
        call.Print(
            call.Format switch
            {
                OutputFormat.Json =>
                [
                    JsonSerializer.Serialize(
                        new
                        {
                            http,
                            fix,
                            clock,
                            data,
                        }
                    ),
                ],
                OutputFormat.Csv => ["http,fix,clock,data", CsvWriter.Line([http, fix, clock, data])],
                _ =>
                [
                    $"HTTP     {http}",
                    $"FIX 4.4  {fix}  TargetCompID {FixGateway.CompId}",
                    $"Clock    {clock}",
                    $"Journal  {data}",
                ],
            }
        );
        call.Terminal.Output.Flush();
        if (DateOnly.FromDateTime(server.StartedAt.DateTime) > options.Rulebook.CompleteUntil && call.RuleFolders.Length == 0)
        {
            options.Say($"Note: {UserRules.IncompleteNotice(options.Rulebook)}");
        }

        options.Say("Ready. Ctrl-C stops.");
    }
}
