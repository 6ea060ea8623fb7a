using System.CommandLine;
using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Cli;

internal sealed class DiffCommand : Subcommand
{
    public DiffCommand()
        : base("diff", "Show what differs between the rules of two days", "tickbook diff 2019-05-17 2019-05-20")
    {
        Add(new Argument<string>("FROM") { Description = "The first day" });
        Add(new Argument<string>("TO") { Description = "The second day" });
        Add(new Argument<string>("ID") { Description = "Only this product", Arity = ArgumentArity.ZeroOrOne });
    }

    public override int Run(Call call)
    {
        var from = QueryArguments.Day("FROM", call.Required("FROM"), call.Terminal.Clock);
        var to = QueryArguments.Day("TO", call.Required("TO"), call.Terminal.Clock);
        var id = call.Text("ID");
        var answer = ChangesAnswer.Diff(call.Rulebook, from, to, id);
        var products = Count.Of(answer.Changes.DistinctBy(change => change.Product).Count(), "product");
        var asked = id is null ? call.Rulebook.Catalog.All : [QueryArguments.History(call.Rulebook, id)];
        return call.Reply(
            answer,
            () =>
                [
                    $"From {from.Iso()} to {to.Iso()}: {products} changed",
                    .. ChangeTable.Lines(answer.Changes, ofOneProduct: id is not null),
                ],
            asked.Any(product => product.MayBeOutdatedOn(from) || product.MayBeOutdatedOn(to))
        );
    }
}
