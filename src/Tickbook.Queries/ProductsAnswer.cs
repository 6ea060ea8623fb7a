using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>The rules of several products on a day.</summary>
internal class ProductsAnswer(IReadOnlyList<ProductRules> products) : Answer
{
    public IReadOnlyList<ProductRules> Products => products;

    public override bool IsFinding => products.Count == 0;

    /// <summary>Products with the text in their ID or name; an exact ID comes first.</summary>
    public static ProductsAnswer Search(Rulebook rulebook, DateOnly day, string? text, string? group)
    {
        var (wanted, exact) = (text?.Trim() ?? "", text is null ? null : rulebook.FindHistory(text.Trim()));
        var found = rulebook
            .Products(day)
            .Where(product => group is null || group.Trim().Equals(product.Group, StringComparison.OrdinalIgnoreCase))
            .Where(product => product.History == exact || Has(product.Id) || Has(product.Name))
            .OrderBy(product => product.History != exact);
        var answer = new ProductsAnswer([.. found]);
        if (answer.Products.Count == 0)
        {
            answer.Notes.Add($"No product matches on {day.Iso()}.{Suggestions.InWords(rulebook.Catalog.Suggest(wanted))}");
        }

        return answer;

        bool Has(string? name) => name?.Contains(wanted, StringComparison.OrdinalIgnoreCase) == true;
    }

    public override void Write(Utf8JsonWriter json) =>
        json.ObjectsValue(products, product => ProductJson.WriteFields(json, product));

    protected override void Write(CsvWriter csv)
    {
        csv.Row(
            "product",
            "name",
            "class",
            "group",
            "cash_market",
            "currency",
            "contract_size",
            "max_term_months",
            "allocation",
            "path_priority",
            "ticks",
            "block_minimum_tes",
            "block_minimum_enlight",
            "sources",
            "notes"
        );
        foreach (var product in products)
        {
            csv.Text(product.Id)
                .Text(product.Name)
                .Text(product.Class)
                .Text(product.Group)
                .Text(product.CashMarket)
                .Text(product.Currency)
                .Number(product.ContractSize)
                .Number((long?)product.MaxTermMonths)
                .Text(product.Allocation?.Name())
                .Text(product.PathPriority)
                .Text(product.Ticks?.ToString())
                .Number((long?)product.BlockMinimum(Channel.Tes))
                .Number((long?)product.BlockMinimum(Channel.EnLight))
                .Text(string.Join("; ", product.Sources.Values.Select(source => source.ToString()).Distinct()))
                .Text(string.Join(' ', product.Notes))
                .EndRow();
        }
    }
}
