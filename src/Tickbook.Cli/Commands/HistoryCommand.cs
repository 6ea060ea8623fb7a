using System.CommandLine;
using Tickbook.Queries;

namespace Tickbook.Cli;

internal sealed class HistoryCommand : Subcommand
{
    public HistoryCommand()
        : base("history", "Show every change to a product, with its amendment", "tickbook history ASM") =>
        Add(new Argument<string>("ID") { Description = "Eurex's product ID" });

    public override int Run(Call call) => call.Reply(ChangesAnswer.History(call.Rulebook, call.Required("ID")));
}
