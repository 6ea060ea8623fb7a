namespace Tickbook;

/// <summary>Takes the facts of one folder, and refuses one that is stated twice.</summary>
internal sealed class FactSink(List<Fact> facts, Faults faults)
{
    private Dictionary<Slot, Fact>? stated;

    /// <summary>The one scope whose facts are wanted, if every row is known to name it.</summary>
    public Scope? OnlyScope { get; init; }

    /// <summary>The fields whose facts are wanted, if not all are.</summary>
    public Predicate<Field>? OnlyFields { get; init; }

    /// <summary>False for rows that were checked before.</summary>
    public bool RefusesDuplicates { get; init; } = true;

    public bool Wants(Field field) => OnlyFields?.Invoke(field) != false;

    public List<Scope> ScopesOf(RuleRow row, ScopeKind? fixedKind = null) =>
        OnlyScope is null ? row.Scopes(fixedKind) : [OnlyScope];

    public void Add(RuleRow row, Scope scope, Field field, object? value, string what, string? key = null)
    {
        var fact = new Fact(scope, field, value, row.Source) { Key = key };
        if (RefusesDuplicates)
        {
            var slot = new Slot(scope, (int)field, key, fact.Amendment.Effective.DayNumber);
            if (!(stated ??= []).TryAdd(slot, fact))
            {
                var first = stated[slot].Source;
                throw row.Fault($"duplicate: {what} of {scope} already stands at {Path.GetFileName(first.File)}:{first.Line}");
            }
        }

        facts.Add(fact);
    }

    /// <summary>Adds the fact to each scope that the row names.</summary>
    public void Add(RuleRow row, Field field, object? value, string what, string? key = null) =>
        ScopesOf(row).ForEach(scope => Add(row, scope, field, value, what, key));

    /// <summary>Reads each item, and goes on after a faulty one.</summary>
    public void Each<T>(IEnumerable<T> items, Action<T> read)
        where T : class
    {
        foreach (var item in items)
        {
            try
            {
                read(item);
            }
            catch (InputException exception)
            {
                faults.Add(exception);
            }
        }
    }

    /// <summary>
    /// Reads a table in which several rows make one fact, such as the steps of a ladder. Rows belong together if they have the
    /// same scope, field and first day.
    /// </summary>
    public void EachStepped(List<RuleRow> rows, Func<RuleRow, List<Scope>> scopesOf, Func<RuleRow, Field> fieldOf, ReadSteps read)
    {
        Dictionary<Slot, List<RuleRow>> steps = [];
        Each(rows, row =>
        {
            var field = (int)fieldOf(row);
            var day = row.Source.Amendment.Effective.DayNumber;
            scopesOf(row).ForEach(scope => steps.ListOf(new Slot(scope, field, null, day)).Add(row));
        });
        Each(steps.Keys, slot => read(slot.Scope, (Field)slot.Field, steps[slot]));
    }

    /// <summary>
    /// Reads the rows of one ladder or grid. Null if any is faulty, since the rest would show gaps that are not there.
    /// </summary>
    public List<T>? ReadAll<T>(List<RuleRow> rows, Func<RuleRow, T> read)
        where T : class
    {
        List<T> parts = [];
        Each(rows, row => parts.Add(read(row)));
        return parts.Count == rows.Count ? parts : null;
    }

    /// <summary>Adds the fact of a row whose cell is <c>ended</c> or <c>unknown</c>, and gives the other rows.</summary>
    public List<RuleRow> TakeWithdrawals(List<RuleRow> rows, string column, Scope scope, Field field, string what)
    {
        List<RuleRow> others = [];
        foreach (var row in rows)
        {
            if (row.Withdraws(column, out var none))
            {
                Add(row, scope, field, none, what);
            }
            else
            {
                others.Add(row);
            }
        }

        return others;
    }

    public delegate void ReadSteps(Scope scope, Field field, List<RuleRow> rows);

    // Plain numbers, because a record with an enum or a date has the JIT build a comparer on every start.
    private sealed record Slot(Scope Scope, int Field, string? Key, int Day);
}
