using Tickbook.Server;

namespace Tickbook.Cli;

internal sealed class ServeCommand : Subcommand
{
    public ServeCommand()
        : base(
            "serve",
            "Run a local venue over FIX and HTTP, with a page to look at it",
            "tickbook serve --clock 2019-05-20T10:00 --data venue"
        ) => ServeOptions.AddTo(this);

    public override int Run(Call call)
    {
        var options = ServeOptions.Read(call);
        using var signals = new StopSignals(call.Terminal.Stop);
        using var log = new ServeLog(call, options);
        var temporary = options.Demo || options.Ephemeral ? Directory.CreateTempSubdirectory("tickbook-") : null;
        try
        {
            options = options with { DataFolder = temporary?.FullName ?? options.DataFolder, Logs = log.Logs };
            Serve(call, options, signals.Received).GetAwaiter().GetResult();
            return ExitStatus.Fine;
        }
        finally
        {
            temporary?.Delete(recursive: true);
        }
    }

    private static async Task Serve(Call call, ServerOptions options, Task stop)
    {
        await using var server = await TickbookServer.Start(options);
        Banner.Show(call, options, server);
        await await Task.WhenAny(stop, server.Failed);
        await server.Stop();
    }
}
