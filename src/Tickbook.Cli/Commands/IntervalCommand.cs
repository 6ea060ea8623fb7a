using Tickbook.Queries;

namespace Tickbook.Cli;

internal sealed class IntervalCommand : Subcommand
{
    public IntervalCommand()
        : base(
            "interval",
            "Work out the prices at which a block trade may be entered",
            "tickbook interval MSTF --settlement 150 --margin 10% --high 154 --on 2019-12-02"
        )
    {
        Add(CommonOptions.Product());
        Add(CommonOptions.Text("--settlement", "S", "The previous trading day's settlement price", required: true));
        Add(CommonOptions.Text("--margin", "M", "The margin parameter, in price units or like 10%", required: true));
        Add(CommonOptions.Text("--high", "PRICE", "The day's high"));
        Add(CommonOptions.Text("--low", "PRICE", "The day's low"));
        Add(CommonOptions.Text("--synthetic-high", "PRICE", "The day's synthetic high"));
        Add(CommonOptions.Text("--synthetic-low", "PRICE", "The day's synthetic low"));
        Add(CommonOptions.On());
    }

    public override int Run(Call call)
    {
        var settlement = QueryArguments.Number("--settlement", call.Required("--settlement"));
        var values = new MarketValues(settlement, QueryArguments.Margin("--margin", call.Required("--margin")))
        {
            High = Optional("--high"),
            Low = Optional("--low"),
            SyntheticHigh = Optional("--synthetic-high"),
            SyntheticLow = Optional("--synthetic-low"),
        };
        return call.Reply(new IntervalAnswer(call.Series.Product, values));

        decimal? Optional(string name) => QueryArguments.OptionalNumber(name, call.Text(name));
    }
}
