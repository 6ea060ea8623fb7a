using System.CommandLine;
using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Cli;

internal sealed class ProductsCommand : Subcommand
{
    private const int NameWidth = 40;

    public ProductsCommand()
        : base("products", "List the products that are known on a day", "tickbook products bank --group DE14 --on 2019-05-20")
    {
        Add(new Argument<string>("TEXT") { Description = "Part of an ID or a name", Arity = ArgumentArity.ZeroOrOne });
        Add(CommonOptions.Text("--group", "G", "Only this group ID"));
        Add(CommonOptions.On());
    }

    public override int Run(Call call)
    {
        var answer = ProductsAnswer.Search(call.Rulebook, call.Day, call.Text("TEXT"), call.Text("--group"));
        string[] header = ["product", "name", "class", "group", "allocation", "ticks"];
        return call.Reply(
            answer,
            () => answer.IsFinding ? [] : TextTable.Lines([header, .. answer.Products.Select(Row)]),
            answer.Products.Any(product => product.History.MayBeOutdatedOn(product.Day))
        );
    }

    private static string[] Row(ProductRules product) =>
        [
            product.Id,
            SafeText.Shorten(product.Name ?? "", NameWidth),
            product.Class ?? "unknown",
            product.Group ?? "",
            product.Allocation?.Name() ?? "unknown",
            (ProductField.InWords(product.Ticks) ?? "unknown") + (product.Notes.Count > 0 ? "  (has notes)" : ""),
        ];
}
