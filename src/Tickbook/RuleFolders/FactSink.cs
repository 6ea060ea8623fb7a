namespace Tickbook;

/// <summary>Takes the facts of one amendment, and refuses one that is stated twice.</summary>
internal sealed class FactSink(Amendment amendment, Faults faults)
{
    private readonly Dictionary<Slot, Fact> stated = [];

    public void Add(RuleRow row, Scope scope, Field field, object? value, string what, string? key = null)
    {
        var fact = new Fact(scope, field, value, row.Source) { Key = key };
        var slot = new Slot(scope, (int)field, key);
        if (!stated.TryAdd(slot, fact))
        {
            var first = stated[slot].Source;
            throw row.Fault($"duplicate: {what} of {scope} already stands at {Path.GetFileName(first.File)}:{first.Line}");
        }

        amendment.Facts.Add(fact);
    }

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
    /// Reads the rows of one ladder or grid. Null if any is faulty, since the rest would show gaps that are not there.
    /// </summary>
    public List<T>? ReadAll<T>(List<RuleRow> rows, Func<RuleRow, T> read)
        where T : class
    {
        List<T> parts = [];
        Each(rows, row => parts.Add(read(row)));
        return parts.Count == rows.Count ? parts : null;
    }

    private sealed record Slot(Scope Scope, int Field, string? Key);
}
