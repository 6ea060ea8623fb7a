using System.CommandLine;
using Tickbook.Queries;

namespace Tickbook.Cli;

internal sealed class ProductsCommand : Subcommand
{
    public ProductsCommand()
        : base("products", "List the products that are known on a day", "tickbook products bank --group DE14 --on 2019-05-20")
    {
        Add(new Argument<string>("TEXT") { Description = "An ISIN, or part of an ID or name", Arity = ArgumentArity.ZeroOrOne });
        Add(CommonOptions.Text("--group", "G", "Only this group ID"));
        Add(CommonOptions.On());
    }

    public override int Run(Call call) =>
        call.Reply(new ProductsAnswer(call.Rulebook, call.Day, call.Text("TEXT"), call.Text("--group")));
}
