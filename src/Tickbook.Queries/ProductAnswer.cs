using System.Text.Json;

namespace Tickbook.Queries;

/// <summary>The rules of one product on a day.</summary>
internal sealed class ProductAnswer : ProductsAnswer
{
    public ProductAnswer(ProductRules product)
        : base([product]) => Notes.AddRange(product.Notes);

    public override void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        ProductJson.WriteFields(json, Products[0]);
        json.WriteEndObject();
    }
}
