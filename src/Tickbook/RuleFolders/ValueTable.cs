namespace Tickbook;

/// <summary>A column whose cells are facts of their own.</summary>
internal sealed record ValueColumn(string Name, Field Field);

/// <summary>Reads the tables in which each cell that is filled states one fact.</summary>
internal static class ValueTable
{
    private const int MostDays = 40;
    private const int MostExchangeDays = 20;
    private const int MostMinutes = 240;

    /// <summary>A table whose rows all have <paramref name="scopeKind"/>, or else a <c>scope</c> column.</summary>
    public static TableKind Kind(string name, ScopeKind? scopeKind, params ValueColumn[] columns)
    {
        string[] key = scopeKind is null ? ["scope", "id"] : ["id"];
        return new TableKind(
            name,
            [.. key, .. Array.ConvertAll(columns, column => column.Name)],
            (rows, facts) => facts.Each(rows, row => Read(row, scopeKind, columns, facts)),
            scopeKind
        );
    }

    private static void Read(RuleRow row, ScopeKind? scopeKind, ValueColumn[] columns, FactSink facts)
    {
        var scopes = facts.ScopesOf(row, scopeKind);
        var filled = row.FilledColumns ??= Array.FindAll(columns, column => row.Text(column.Name) is not null);
        if (filled.Length == 0)
        {
            throw row.Fault($"the row states nothing. Fill one of {string.Join(", ", columns.Select(column => column.Name))}");
        }

        foreach (var (name, field) in filled)
        {
            if (scopeKind is null && scopes[0].Kind != ScopeKind.Product && IsOfProductsOnly(field))
            {
                throw row.Fault($"{name} can only be stated for a product");
            }

            if (!facts.Wants(field))
            {
                continue;
            }

            if (field == Field.Misprint)
            {
                ReadMisprints(row, facts);
                continue;
            }

            foreach (var scope in scopes)
            {
                facts.Add(row, scope, field, row.Withdraws(name, out var none) ? none : Value(row, name, field, scope), name);
            }
        }

        if (row.Source is { Amendment.Format: 1, Note: { } note } && facts.Wants(Field.Misprint))
        {
            MigrateMisprint(row, note, facts);
        }
    }

    private static bool IsOfProductsOnly(Field field) =>
        field is Field.Name or Field.Class or Field.Group or Field.Families or Field.SameAs or Field.RenamedFrom or Field.Listed;

    private static object? Value(RuleRow row, string column, Field field, Scope scope) =>
        field switch
        {
            Field.Class => Id(row, column).ToLowerInvariant(),
            Field.Group or Field.SameAs or Field.RenamedFrom or Field.Currency => Id(row, column).ToUpperInvariant(),
            Field.Families => Array.ConvertAll(Ids(row, column), id => id.ToLowerInvariant()),
            Field.Isins or Field.UnderlyingIsins => Array.ConvertAll(Ids(row, column), id => id.ToUpperInvariant()),
            Field.ContractSize or Field.MinTick or Field.LepoStrike => row.Price(column),
            Field.MarginPercent or Field.UpperPercent or Field.LowerPercent => Percentage(row, column),
            Field.MaxTermMonths or Field.BlockTes or Field.BlockEnLight or Field.BlockFloor => row.Count(column, least: 1),
            Field.MaxQuantity or Field.MaxBlockQuantity or Field.MaxSpreadQuantity => row.Count(column, least: 1),
            Field.DaysEarly => row.Count(column, least: 0, MostDays),
            Field.ExchangeDaysEarly or Field.ExchangeDaysLeft or Field.SettlesDaysLater => row.Count(column, 0, MostExchangeDays),
            Field.MonthsLater => row.Count(column, least: -12, most: 12),
            Field.ClosingAuctionMinutes => row.Count(column, least: 0, MostMinutes),
            Field.Listed or Field.PremiumTicks or Field.PricedAsSpread or Field.StaysInMonth => row.Flag(column),
            Field.Flexible or Field.DatedByStart or Field.Linked or Field.LinkedSpreads => row.Flag(column),
            Field.SelfMatchMode => Id(row, column).ToLowerInvariant(),
            Field.MovesForward => row.Either(column, "previous", "next"),
            Field.Allocation => row.Choice(column, Names.Allocation),
            Field.InstrumentKind => row.Choice(column, Names.InstrumentKind),
            Field.OrderTypes => ReadOrderTypes(row, column),
            Field.LastTime => row.Time(column),
            Field.Weekly => Week(row, column, scope),
            Field.ExpiryDay => ExpiryDay.Find(row.Required(column))
                ?? throw row.Wrong(column, "like third-friday, last-thursday, day-10 or last-day"),
            _ => row.Text(column),
        };

    private static string Id(RuleRow row, string column) =>
        row.Required(column) is var text && RowScopes.IsId(text)
            ? text
            : throw row.Wrong(column, "one ID of letters, digits and hyphens");

    private static string[] Ids(RuleRow row, string column) =>
        row.Words(column) is var words && Array.TrueForAll(words, RowScopes.IsId)
            ? words
            : throw row.Wrong(column, "IDs of letters, digits and hyphens, with spaces between");

    private static Price? Percentage(RuleRow row, string column) =>
        row.Price(column, mayBeZero: true) is var share && share?.ToDecimal() <= 100
            ? share
            : throw row.Wrong(column, "at most 100");

    private static OrderTypes ReadOrderTypes(RuleRow row, string column)
    {
        var types = OrderTypes.None;
        foreach (var word in row.Words(column))
        {
            types |= Names.OrderType.Find(word) ?? throw row.Wrong(column, $"some of {Names.OrderType}");
        }

        return types;
    }

    private static int? Week(RuleRow row, string column, Scope scope)
    {
        if (!row.Says(column, "yes"))
        {
            return row.Says(column, "no") ? 0 : row.Count(column, least: 1, most: 5);
        }

        return scope.Id is [.., >= '1' and <= '5' and var digit]
            ? digit - '0'
            : throw row.Fault($"weekly is 'yes', but {scope.Id} does not end in the number of a week");
    }

    private static void ReadMisprints(RuleRow row, FactSink facts)
    {
        var words = row.Words("misprint");
        for (var i = 0; i < words.Length; i += 2)
        {
            if (i + 1 == words.Length || !RuleTables.Products.OwnColumns.Contains(words[i]))
            {
                throw row.Wrong("misprint", "columns with their printed values, like contract_size 700");
            }

            facts.Add(row, Field.Misprint, words[i + 1], "this misprint", words[i]);
        }
    }

    // Format 1 had no column for a misprint, and documented this wording of a note in its place.
    private static void MigrateMisprint(RuleRow row, string note, FactSink facts)
    {
        var isMigrated = row.Text("misprint") is null && row.Text("contract_size") is not null;
        if (isMigrated && note.Split("misprints the contract size as ") is [_, var rest] && rest.Split(';') is [var size, _, ..])
        {
            facts.Add(row, Field.Misprint, size, "this misprint", "contract_size");
        }
    }
}
