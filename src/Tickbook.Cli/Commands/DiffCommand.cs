using System.CommandLine;
using Tickbook.Queries;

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
        return call.Reply(ChangesAnswer.Diff(call.Rulebook, from, to, call.Text("ID")));
    }
}
