using System.CommandLine;
using Tickbook.Queries;

namespace Tickbook.Cli;

internal sealed class TickCommand : Subcommand
{
    public TickCommand()
        : base("tick", "Say whether a price is on its tick, and the nearest that are", "tickbook tick ASM 5.03 --on 2019-05-20")
    {
        Add(CommonOptions.Product());
        Add(new Argument<string>("PRICE") { Description = "A price, with a decimal point" });
        Add(CommonOptions.Text("--channel", "book|tes|enlight", "Where the price is entered; the order book unless given"));
        Add(CommonOptions.On());
    }

    public override int Run(Call call)
    {
        var price = QueryArguments.Number("PRICE", call.Required("PRICE"));
        var channel = QueryArguments.Channel("--channel", call.Text("--channel"));
        return call.Reply(new TickAnswer(call.Series, price, channel));
    }
}
