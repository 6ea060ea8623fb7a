using Tickbook.Server;

namespace Tickbook.Cli;

internal sealed class ServeCommand : Subcommand
{
    public ServeCommand()
        : base(
            "serve",
            "Run a local venue over FIX and HTTP, with a page to look at it",
            "tickbook serve --clock 2019-05-20T10:00 --data venue") => ServeOptions.AddTo(this);

    public override int Run(Call call) => Serve(call).GetAwaiter().GetResult();

    private static async Task<int> Serve(Call call)
    {
        var options = ServeOptions.Read(call);
        using var signals = new StopSignals(call.Terminal.Stop);
        await using var server = await TickbookServer.Start(options);
        call.Print([$"HTTP {server.Http}"]);
        await signals.Received;
        return ExitStatus.Fine;
    }
}
