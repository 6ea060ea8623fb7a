namespace Tickbook.Import.Amendments;

/// <summary>A row's cells by the names of a rule table's columns.</summary>
internal sealed class RuleCells : Dictionary<string, string>;

/// <summary>A row of a rule folder's table, and the line or page that it comes from.</summary>
internal sealed record StatedRow(string Table, RuleCells Cells, int Place);

/// <summary>The facts that an amendment states. What one passage says of several IDs becomes one row, as it is printed.</summary>
internal sealed class StatedFacts
{
    private readonly List<Statement> statements = [];
    private readonly Dictionary<(string Table, Scope Scope), Statement> bySubject = [];

    public IEnumerable<StatedRow> Rows =>
        statements
            .GroupBy(statement => (statement.Table, statement.Place, statement.Scope?.Kind, statement.Content))
            .SelectMany(alike => alike.First().Rows.Select(row => RowOf([.. alike], row)));

    /// <summary>A row of a table that has no scope.</summary>
    public void Add(string table, int place, string clause, RuleCells row) =>
        statements.Add(new Statement(table, null, place, clause, [row]));

    public void State(string table, Scope scope, int place, string clause, RuleCells row) =>
        State(table, scope, place, clause, [row]);

    /// <summary>A second statement on a scope adds its cells to the first, since a folder may hold no fact twice.</summary>
    public void State(string table, Scope scope, int place, string clause, IEnumerable<RuleCells> rows)
    {
        var statement = new Statement(table, scope, place, clause, [.. rows]);
        if (bySubject.TryAdd((table, scope), statement))
        {
            statements.Add(statement);
        }
        else if (bySubject[(table, scope)].Rows is [var first] && statement.Rows is [var second])
        {
            second.ToList().ForEach(cell => first[cell.Key] = cell.Value);
        }
        else
        {
            statements[statements.IndexOf(bySubject[(table, scope)])] = bySubject[(table, scope)] = statement;
        }
    }

    private static StatedRow RowOf(List<Statement> alike, RuleCells cells)
    {
        var (table, scope, place, clause, _) = alike[0];
        var fields = new RuleCells();
        if (scope is not null && table != "groups.csv")
        {
            fields["scope"] = scope.Kind.ToString().ToLowerInvariant();
        }

        if (scope is not null)
        {
            fields["id"] = string.Join(' ', alike.Select(statement => statement.Scope!.Id));
        }

        cells.Where(cell => cell.Value != "").ToList().ForEach(cell => fields[cell.Key] = cell.Value);
        fields["clause"] = clause;
        return new StatedRow(table, fields, place);
    }

    private sealed record Statement(string Table, Scope? Scope, int Place, string Clause, List<RuleCells> Rows)
    {
        public string Content => string.Join('\n', Rows.SelectMany(row => row)) + Clause;
    }
}
