namespace Tickbook;

/// <summary>A column whose cells are facts of their own.</summary>
internal sealed record ValueColumn(string Name, Field Field);

/// <summary>Reads the tables in which each cell that is filled states one fact.</summary>
internal static class ValueTable
{
    private const int MostDaysEarly = 20;

    /// <summary>A table whose rows all have <paramref name="scopeKind"/>, or else a <c>scope</c> column.</summary>
    public static TableKind Kind(string name, ScopeKind? scopeKind, params ValueColumn[] columns)
    {
        string[] key = scopeKind is null ? ["scope", "id"] : ["id"];
        return new TableKind(name, [.. key, .. Array.ConvertAll(columns, column => column.Name)], (rows, facts) =>
            facts.Each(rows, row => Read(row, scopeKind, columns, facts))
        );
    }

    private static void Read(RuleRow row, ScopeKind? scopeKind, ValueColumn[] columns, FactSink facts)
    {
        var scopes = row.Scopes(scopeKind);
        var filled = Array.FindAll(columns, column => row.Text(column.Name) is not null);
        if (filled.Length == 0)
        {
            throw row.Fault($"the row states nothing. Fill one of {string.Join(", ", columns.Select(column => column.Name))}");
        }

        foreach (var (name, field) in filled)
        {
            if (
                scopeKind is null
                && scopes[0].Kind != ScopeKind.Product
                && field is Field.Name or Field.Class or Field.Group or Field.SameAs or Field.Listed
            )
            {
                throw row.Fault($"{name} can only be stated for a product");
            }

            foreach (var scope in scopes)
            {
                facts.Add(row, scope, field, row.Withdraws(name, out var none) ? none : Value(row, name, field, scope), name);
            }
        }
    }

    private static object? Value(RuleRow row, string column, Field field, Scope scope) =>
        field switch
        {
            Field.Class => Id(row, column).ToLowerInvariant(),
            Field.Group or Field.SameAs or Field.Currency => Id(row, column).ToUpperInvariant(),
            Field.ContractSize or Field.MinTick or Field.LepoStrike => row.Price(column),
            Field.MarginPercent or Field.UpperPercent or Field.LowerPercent => Percentage(row, column),
            Field.MaxTermMonths or Field.BlockTes or Field.BlockEnLight => row.Count(column, least: 1),
            Field.DaysEarly or Field.ExchangeDaysEarly => row.Count(column, least: 0, MostDaysEarly),
            Field.Listed or Field.PremiumTicks or Field.PricedAsSpread or Field.StaysInMonth => row.Flag(column),
            Field.Allocation => (Allocation?)row.Choice(column, Names.Allocations),
            Field.Weekly => Week(row, column, scope),
            Field.ExpiryDay => DayOfMonth(row, column),
            _ => row.Text(column),
        };

    private static string Id(RuleRow row, string column) =>
        row.Required(column) is var text && RowScopes.IsId(text)
            ? text
            : throw row.Wrong(column, "one ID of letters, digits and hyphens");

    private static Price? Percentage(RuleRow row, string column) =>
        row.Price(column, mayBeZero: true) is var share && share?.ToDecimal() <= 100
            ? share
            : throw row.Wrong(column, "at most 100");

    private static int? Week(RuleRow row, string column, Scope scope) =>
        row.Says(column, "no") ? 0
        : !row.Says(column, "yes") ? row.Count(column, least: 1, most: 5)
        : scope.Id is [.., >= '1' and <= '5' and var digit] ? digit - '0'
        : throw row.Fault($"weekly is 'yes', but {scope.Id} does not end in the number of a week");

    private static ExpiryDay DayOfMonth(RuleRow row, string column) =>
        row.Required(column).Split('-') is [var week, var day]
        && Names.Find(ExpiryDay.WeekNames, week) is { } number
        && Names.Find(CalendarTables.Weekdays, day) is { } weekday
            ? new ExpiryDay(number, (DayOfWeek)weekday)
            : throw row.Wrong(column, "like third-friday or last-thursday");
}
