using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>Changed fields, each with its amendment.</summary>
internal sealed class ChangesAnswer(List<Change> changes) : Answer
{
    public List<Change> Changes => changes;

    public static ChangesAnswer History(Rulebook rulebook, string id) =>
        new(ChangeLog.History(rulebook, QueryArguments.History(rulebook, id)));

    public static ChangesAnswer Diff(Rulebook rulebook, DateOnly from, DateOnly to, string? id)
    {
        List<ProductHistory> products = id is null ? [.. rulebook.Catalog.All] : [QueryArguments.History(rulebook, id)];
        var answer = new ChangesAnswer(ChangeLog.Diff(products, from, to));
        var undated = products.SelectMany(product => product.On(from).Undated.Concat(product.On(to).Undated)).Distinct();
        answer.Notes.AddRange(
            undated.Select(amendment => $"{amendment.DescribeWindow()} It counts here from the last of these days.")
        );
        return answer;
    }

    public override void Write(Utf8JsonWriter json) => json.ObjectsValue(changes, change =>
        {
            ProductJson.WriteChange(json, change);
            ProductJson.WriteAmendment(json, change.Amendment);
            json.WriteString("clause", change.Source?.Clause);
            json.WriteString("note", change.Source?.Note);
            json.WriteString("before_text", change.BeforeInWords);
            json.WriteString("after_text", change.AfterInWords);
        });

    protected override void Write(CsvWriter csv)
    {
        csv.Row("product", "field", "before", "after", "effective", "amendment", "not_before", "clause", "note");
        changes.ForEach(change =>
            csv.Row(
                change.Product,
                change.Field.Name,
                change.BeforeInWords,
                change.AfterInWords,
                change.Amendment.Effective.Iso(),
                change.Amendment.ToString(),
                change.Amendment.NotBefore?.Iso(),
                change.Source?.Clause,
                change.Source?.Note
            )
        );
    }
}
