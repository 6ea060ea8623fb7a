using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Cli;

internal sealed class ProductCommand : Subcommand
{
    private const int ValueWidth = 52;

    // Most products have none of these, and are not the less known for it.
    private static readonly string[] ShownIfKnown = ["group_markets", "off_book_ticks", "listed_expiries"];

    public ProductCommand()
        : base("product", "Show a product's rules on a day, each with its clause", "tickbook product ASM --on 2019-05-20")
    {
        Add(CommonOptions.Product());
        Add(CommonOptions.On());
    }

    public override int Run(Call call)
    {
        var product = call.Product;
        return call.Reply(
            new ProductAnswer(product),
            () =>
                [
                    $"{product.Id} on {product.Day.Iso()}",
                    .. TextTable.Lines(ProductField.All.SelectMany(field => Rows(product, field)), "  "),
                ],
            product.History.MayBeOutdatedOn(product.Day)
        );
    }

    private static IEnumerable<string[]> Rows(ProductRules product, ProductField field)
    {
        var label = field.Name.Replace('_', ' ');
        if (field.Describe(product) is not { } value)
        {
            return ShownIfKnown.Contains(field.Name)
                ? []
                :
                [
                    [label, "unknown"],
                ];
        }

        var lines = field.Name == "strikes" ? value.Split("; ") : [value];
        return lines
            .SelectMany(line => TextTable.Wrap(line, ValueWidth))
            .Select(string[] (line, i) => i == 0 ? [label, line, field.SourceOf(product)?.ToString() ?? ""] : ["", line, ""]);
    }
}
