using Tickbook.Queries;
using Tickbook.Tables;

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
        var answer = new HoursAnswer(call.Product, expiry);
        return call.Reply(answer, () => Table(answer));
    }

    private static IEnumerable<string> Table(HoursAnswer answer)
    {
        var day = answer.Day;
        var state =
            !day.IsOpen ? "closed"
            : day.Phases is null ? "open, hours unknown"
            : "open (Frankfurt time)";
        List<string[]> rows =
        [
            .. (day.Phases ?? []).Select(string[] (period) => [period.Phase.Name(), $"{period.From.Iso()}-{period.Until.Iso()}"]),
        ];
        if (answer.Expiry is not null)
        {
            rows.Add(["last trading day", day.LastTradingDay?.Iso() ?? "unknown"]);
        }

        return
        [
            $"{$"{answer.Product.Id} {answer.Expiry}".TrimEnd()} on {answer.Product.Day.Iso()}: {state}",
            .. TextTable.Lines(rows, "  "),
        ];
    }
}
