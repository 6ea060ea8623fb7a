using Tickbook.Queries;

namespace Tickbook.Cli;

internal sealed class ExpiriesCommand : Subcommand
{
    public ExpiriesCommand()
        : base("expiries", "List the contracts of a day, each with its last trading day", "tickbook expiries FGBL --on 2026-10-02")
    {
        Add(CommonOptions.Product());
        Add(CommonOptions.On());
    }

    public override int Run(Call call) => call.Reply(new ExpiriesAnswer(call.Series.Product));
}
