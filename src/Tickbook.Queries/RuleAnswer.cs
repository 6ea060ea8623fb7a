using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>An answer that rests on one rule of one product on one day.</summary>
internal abstract class RuleAnswer : Answer
{
    protected RuleAnswer(ProductRules product, Source? source, string field)
    {
        (Product, Source) = (product, source);
        Notes.AddRange(source?.Note is { } note ? [note] : []);
        Notes.AddRange(ProductNotes.Doubts(product, field));
    }

    public ProductRules Product { get; }

    public Source? Source { get; }

    public sealed override void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("product", Product.Id);
        json.WriteString("on", Product.Day.Iso());
        WriteFields(json);
        json.WriteString("clause", Source?.ToString());
        json.Texts("notes", Notes);
        json.WriteBoolean("may_be_outdated", Product.History.MayBeOutdatedOn(Product.Day));
        json.WriteEndObject();
    }

    protected abstract void WriteFields(Utf8JsonWriter json);
}
