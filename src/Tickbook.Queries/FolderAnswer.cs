using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>Whether a rule folder loads: its amendments, or every fault in it.</summary>
internal sealed class FolderAnswer(IReadOnlyList<Amendment> amendments, IReadOnlyList<InputFault> faults) : Answer
{
    public IReadOnlyList<Amendment> Amendments => amendments;

    public IReadOnlyList<InputFault> Faults => faults;

    public override bool IsFinding => faults.Count > 0;

    /// <exception cref="InputException">There is no such folder.</exception>
    public static FolderAnswer Verify(Rulebook baseRules, IEnumerable<string> beneath, string folder)
    {
        var own = RuleFolder.FindAll([folder]).ConvertAll(found => found.Location);
        try
        {
            var rulebook = UserRules.Over(baseRules, [.. beneath, folder]);
            var answer = new FolderAnswer([.. rulebook.Amendments.Where(amendment => own.Contains(amendment.Folder))], []);
            answer.Notes.AddRange(answer.Amendments.SelectMany(amendment => Strangers(rulebook, amendment)));
            return answer;
        }
        catch (InputException refusal)
        {
            return new FolderAnswer([], refusal.Faults);
        }
    }

    public override void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("valid", !IsFinding);
        json.Objects("amendments", amendments, amendment =>
        {
            ProductJson.WriteAmendment(json, amendment);
            json.WriteNumber("facts", amendment.Facts.Count);
        });
        json.Objects("faults", faults, fault =>
        {
            json.WriteString("file", fault.File);
            json.Number("line", fault.Line);
            json.WriteString("cause", fault.Cause);
        });
        json.Texts("notes", Notes);
        json.WriteEndObject();
    }

    protected override void Write(CsvWriter csv)
    {
        csv.Row("file", "line", "cause");
        foreach (var fault in faults)
        {
            csv.Text(fault.File).Number(fault.Line).Text(fault.Cause).EndRow();
        }
    }

    // Any fact makes a product known, so a mistyped ID is no fault. But nothing will give it a name or a class.
    private static IEnumerable<string> Strangers(Rulebook rulebook, Amendment amendment)
    {
        const int MostShown = 10;
        var ids = amendment
            .Facts.Select(fact => fact.Scope)
            .Where(scope => scope.Kind == ScopeKind.Product)
            .Distinct()
            .Where(scope => rulebook.FindProduct(scope.Id, amendment.Effective) is { Name: null, Class: null })
            .Select(scope => scope.Id)
            .ToList();
        var more = ids.Count > MostShown ? $" and {ids.Count - MostShown} more" : "";
        var shown = string.Join(", ", ids.Take(MostShown));
        return ids.Count == 0 ? [] : [$"No products.csv describes {shown}{more}. Check the spelling."];
    }
}
