using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>A product's rules as JSON. A change writes its two sides with the same values.</summary>
public static class ProductJson
{
    internal static void WriteFields(Utf8JsonWriter json, ProductRules product)
    {
        json.WriteString("product", product.Id);
        json.WriteString("on", product.Day.Iso());
        foreach (var field in ProductField.All)
        {
            json.WritePropertyName(field.Name);
            WriteValue(json, field, product);
        }

        json.Flag("ticks_complete", product.Ticks?.IsComplete);
        json.Objects("strike_grid", product.Specification.Grid?.Columns, column => WriteColumn(json, column));
        json.Objects("sources", product.Sources, rule =>
        {
            json.WriteString("field", rule.Key);
            json.WriteString("clause", rule.Value.Clause);
            WriteAmendment(json, rule.Value.Amendment);
            json.WriteString("citation", rule.Value.ToString());
            json.WriteString("note", rule.Value.Note);
            WriteBasis(json, rule.Value);
            json.WriteString("origin", rule.Value.Origin);
        });
        json.Texts("notes", product.Notes);
        json.WriteBoolean("may_be_outdated", product.Outdated != RuleKinds.None);
        json.WriteString("instrument", product.Instrument?.Name());
    }

    internal static void WriteBasis(Utf8JsonWriter json, Source? source)
    {
        json.WriteString("basis", source?.Basis.Name());
        json.WriteString("observed_on", source?.ObservedOn?.Iso());
    }

    /// <summary>Writes the fields that name an amendment and its day.</summary>
    public static void WriteAmendment(Utf8JsonWriter json, Amendment amendment)
    {
        json.WriteString("effective", amendment.Effective.Iso());
        json.WriteString("not_before", amendment.NotBefore?.Iso());
        json.WriteString("amendment", amendment.ToString());
        json.WriteString("circular", amendment.Circular);
    }

    /// <summary>Writes the product, the rule and its two values.</summary>
    public static void WriteChange(Utf8JsonWriter json, Change change)
    {
        json.WriteString("product", change.Product);
        json.WriteString("field", change.Field.Name);
        json.WritePropertyName("before");
        WriteValue(json, change.Field, change.Before);
        json.WritePropertyName("after");
        WriteValue(json, change.Field, change.After);
    }

    private static void WriteValue(Utf8JsonWriter json, ProductField field, ProductRules? product)
    {
        switch (product is null ? null : field.Name)
        {
            case RuleNames.ContractSize:
                json.NumberValue(product!.ContractSize);
                break;
            case RuleNames.MaxTermMonths:
                json.NumberValue(product!.MaxTermMonths);
                break;
            case RuleNames.Ticks:
                json.ObjectsValue(product!.Ticks?.Steps, step =>
                {
                    json.WriteNumber("from", step.From);
                    json.WriteNumber("tick", step.Tick);
                });
                break;
            case RuleNames.BlockMinimum:
                json.WriteStartObject();
                json.Number("tes", product!.BlockMinimum(Channel.Tes));
                json.Number("enlight", product.BlockMinimum(Channel.EnLight));
                json.WriteEndObject();
                break;
            default:
                json.WriteStringValue(product is null ? null : field.Describe(product));
                break;
        }
    }

    private static void WriteColumn(Utf8JsonWriter json, StrikeColumn column)
    {
        json.WriteNumber("term_from", column.FirstTerm);
        json.Number("term_to", column.LastTerm == StrikeColumn.NoLastTerm ? null : column.LastTerm);
        json.Objects("bands", column.Bands, band =>
        {
            json.WriteNumber("above", band.Bottom.ToDecimal());
            json.Number("up_to", band.Top == StrikeBand.NoTop ? null : band.Top.ToDecimal());
            json.WriteNumber("step", band.Step.ToDecimal());
        });
    }
}
