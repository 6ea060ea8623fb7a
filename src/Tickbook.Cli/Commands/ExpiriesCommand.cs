using Tickbook.Queries;

namespace Tickbook.Cli;

internal sealed class ExpiriesCommand : Subcommand
{
    public ExpiriesCommand()
        : base("expiries", "List a day's contracts and their last trading days", "tickbook expiries FGBL --on 2026-10-02")
    {
        Add(CommonOptions.Product());
        Add(CommonOptions.On());
    }

    public override int Run(Call call) => call.Reply(new ExpiriesAnswer(call.Series.Product));
}
