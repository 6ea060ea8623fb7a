using Tickbook.Queries;

namespace Tickbook.Cli;

internal sealed class StrikesCommand : Subcommand
{
    public StrikesCommand()
        : base(
            "strikes",
            "List the strikes of a contract's term on a day",
            "tickbook strikes INN --expiry 2019-06 --from 9 --to 12 --on 2019-04-23"
        )
    {
        Add(CommonOptions.Product());
        Add(CommonOptions.Text("--expiry", "MONTH", "The contract, like 2020-03", required: true));
        Add(CommonOptions.Text("--from", "X", "The lowest strike to list", required: true));
        Add(CommonOptions.Text("--to", "Y", "The highest strike to list", required: true));
        Add(CommonOptions.On());
    }

    public override int Run(Call call)
    {
        var expiry = QueryArguments.Expiry("--expiry", call.Required("--expiry"));
        var from = QueryArguments.Number("--from", call.Required("--from"));
        var to = QueryArguments.Number("--to", call.Required("--to"));
        return call.Reply(new StrikesAnswer(call.Series.Product, expiry, from, to));
    }
}
