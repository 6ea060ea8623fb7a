using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Cli;

internal sealed class StrikesCommand : Subcommand
{
    private const int PerLine = 10;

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
        var (from, to) = (QueryArguments.Number("--from", call.Required("--from")), QueryArguments.Number("--to", call.Required("--to")));
        var answer = new StrikesAnswer(call.Product, expiry, from, to);
        return call.Reply(answer, () => Table(answer));
    }

    private static IEnumerable<string> Table(StrikesAnswer answer)
    {
        var term = answer.TermMonths is { } months ? $", at a term of {Count.Of(months, "month")}" : "";
        var count = answer.Strikes is null ? "unknown" : Count.Of(answer.Strikes.Count, "strike");
        var decimals =
            answer.Strikes?.Exists(strike => strike.Scale > 0) == true
                ? Math.Max(2, answer.Strikes.Max(strike => (int)strike.Scale))
                : 0;
        var strikes = answer.Strikes?.ConvertAll(strike => Price.Floor(strike).ToDecimal(decimals).Text()) ?? [];
        return
        [
            $"{answer.Product.Id} {answer.Expiry} on {answer.Product.Day.Iso()}{term}: {count}",
            .. strikes
                .Chunk(PerLine)
                .Select(line => string.Concat(line.Select(strike => strike.PadLeft(strikes[^1].Length + 2)))),
        ];
    }
}
