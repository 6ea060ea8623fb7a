using System.CommandLine;
using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Cli;

internal sealed class VerifyCommand : Subcommand
{
    public VerifyCommand()
        : base("verify", "Load a rule folder over the bundled rules, and name every fault", "tickbook verify my-rules") =>
        Add(new Argument<string>("DIR") { Description = "An amendment's folder, or a folder of them" });

    public override int Run(Call call)
    {
        var folder = call.Required("DIR");
        var answer = FolderAnswer.Verify(call.BaseRules, call.RuleFolders, folder);
        IEnumerable<string> Table() =>
            answer.IsFinding
                ? [.. answer.Faults.Select(fault => fault.ToString())]
                : [$"{folder} is sound.", .. answer.Amendments.Select(Summary)];
        var status = call.Reply(answer, Table, mayBeOutdated: false);
        if (answer.IsFinding)
        {
            call.Say($"{folder} is refused: {Count.Of(answer.Faults.Count, "fault")}.");
        }

        return status;
    }

    private static string Summary(Amendment amendment) =>
        $"  {amendment.Effective.Iso()}  {amendment}: {Count.Of(amendment.Facts.Count, "fact")}";
}
