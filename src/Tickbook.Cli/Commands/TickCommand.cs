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
        var (price, channel) = (
            QueryArguments.Number("PRICE", call.Required("PRICE")),
            QueryArguments.Channel("--channel", call.Text("--channel"))
        );
        var answer = new TickAnswer(call.Product, price, channel);
        return call.Reply(answer, () =>
            [$"{answer.Product.Id} at {answer.Price.Text()} on {answer.Product.Day.Iso()}: {Sentence(answer, call)}"]
        );
    }

    private static string Sentence(TickAnswer answer, Call call) =>
        answer switch
        {
            { Tick: null } => "unknown.",
            { Valid: null } => $"unknown. The tick may be {answer.Tick?.Text()}.",
            { Valid: true } => $"valid. The tick is {answer.Tick?.Text()}.",
            { Price: <= 0 } => "not valid. A price must be above zero." + Explanation.Nearest((answer.Below, answer.Above)),
            _ => $"{call.Paint("not valid", Colour.Red)}. The tick is {answer.Tick?.Text()}." + Explanation.Nearest((answer.Below, answer.Above)),
        };
}
