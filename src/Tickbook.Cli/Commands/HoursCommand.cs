using Tickbook.Queries;

namespace Tickbook.Cli;

internal sealed class HoursCommand : Subcommand
{
    public HoursCommand()
        : base(
            "hours",
            "Show a day's phases, and a contract's last trading day",
            "tickbook hours MSTF --expiry 2020-03 --on 2020-03-20"
        )
    {
        Add(CommonOptions.Product());
        Add(CommonOptions.Text("--expiry", "MONTH", "A contract, like 2020-03"));
        Add(CommonOptions.On());
    }

    public override int Run(Call call)
    {
        Expiry? expiry = call.Text("--expiry") is { } text ? QueryArguments.Expiry("--expiry", text) : null;
        var asked = call.Series;
        return call.Reply(new HoursAnswer(asked.Product, expiry ?? asked.Symbol.Expiry));
    }
}
