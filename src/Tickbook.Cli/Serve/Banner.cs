using System.Text.Json.Nodes;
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
        var http = server.Http.AbsoluteUri;
        var fix = server.Fix.ToString();
        var clock = ClockTimes.Text(server.StartedAt);
        var data = Path.GetFullPath(options.DataFolder);
        var json = new JsonObject { ["http"] = http, ["fix"] = fix, ["clock"] = clock, ["data"] = data };
        call.Print(
            call.Format switch
            {
                OutputFormat.Json => [json.ToJsonString()],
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
        options.Say("Ready. Ctrl-C stops.");
    }
}
