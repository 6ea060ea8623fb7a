using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Cli;

internal sealed class HistoryCommand : Subcommand
{
    public HistoryCommand()
        : base("history", "Show every change to a product, with its amendment", "tickbook history ASM") =>
        Add(CommonOptions.Product());

    public override int Run(Call call)
    {
        var answer = ChangesAnswer.History(call.Rulebook, call.Required("ID"));
        var product = QueryArguments.History(call.Rulebook, call.Required("ID"));
        var since = product.Epochs.FirstOrDefault(epoch => epoch.Certain is not null)?.First.Iso();
        return call.Reply(
            answer,
            () =>
                [
                    $"{product.Id}, known from {since}: {Count.Of(answer.Changes.Count, "change")}",
                    .. ChangeTable.Lines(answer.Changes, ofOneProduct: true),
                ],
            product.MayBeOutdatedOn(DateOnly.MaxValue)
        );
    }
}
