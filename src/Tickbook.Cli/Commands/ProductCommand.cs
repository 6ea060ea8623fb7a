using Tickbook.Queries;

namespace Tickbook.Cli;

internal sealed class ProductCommand : Subcommand
{
    public ProductCommand()
        : base("product", "Show a product's rules on a day, each with its clause", "tickbook product FGBL --on 2026-10-02")
    {
        Add(CommonOptions.Product());
        Add(CommonOptions.On());
    }

    public override int Run(Call call) => call.Reply(new ProductAnswer(call.Series));
}
