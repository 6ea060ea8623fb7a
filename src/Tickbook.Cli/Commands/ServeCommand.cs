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

    public override int Run(Call call) => Serve(call).GetAwaiter().GetResult();

    private static async Task<int> Serve(Call call)
    {
        var options = ServeOptions.Read(call);
        if (!options.Demo)
        {
            return await Serve(call, options);
        }

        // The demo's orders must never reach a journal that matters.
        var folder = Directory.CreateTempSubdirectory("tickbook-demo-");
        try
        {
            return await Serve(
                call,
                options with
                {
                    DataFolder = folder.FullName,
                    Clock = options.Clock ?? Site.DemoClock(options.Rulebook),
                }
            );
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task<int> Serve(Call call, ServerOptions options)
    {
        using var signals = new StopSignals(call.Terminal.Stop);
        await using var server = await TickbookServer.Start(options);
        Banner.Show(call, options, server);
        await await Task.WhenAny(signals.Received, server.Failed);
        await server.Stop();
        return ExitStatus.Fine;
    }
}
