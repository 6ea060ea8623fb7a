namespace Tickbook.Tables;

/// <summary>Users' rule folders, whose tables may come in every form that order files do.</summary>
public static class UserRules
{
    /// <summary>The rulebook with the folders' rules on top.</summary>
    /// <exception cref="InputException">A folder is faulty.</exception>
    public static Rulebook Over(Rulebook rulebook, IEnumerable<string> folders) => rulebook.With(folders, Read);

    private static List<RuleTableRow> Read(string file, Stream stream, Func<string, bool> isColumn)
    {
        using var table = Table.Open(stream, file, new TableShape(isColumn));
        return
        [
            new(table.HeaderLine, [.. table.Header]),
            .. table.Rows().Select(row => new RuleTableRow(row.Line, [.. row.Cells], row.Fault)),
        ];
    }
}
