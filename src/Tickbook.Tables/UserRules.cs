namespace Tickbook.Tables;

/// <summary>Users' rule folders, whose tables may come in every form that order files do.</summary>
public static class UserRules
{
    /// <summary>The rulebook with the folders' rules on top.</summary>
    /// <exception cref="InputException">A folder is faulty.</exception>
    public static Rulebook Over(Rulebook rulebook, IEnumerable<string> folders) =>
        rulebook.With(RuleFolder.FindAll(folders), Read);

    /// <summary>What a run says, once, when it meets days that the rulebook may not be right for.</summary>
    public static string IncompleteNotice(Rulebook rulebook) =>
        $"The bundled rules are incomplete after {rulebook.CompleteUntil?.Iso()}. "
        + "Import newer ones with 'tickbook import FILE --out DIR', and add --rules DIR.";

    private static RuleTable Read(string file, Stream stream, string[] columns)
    {
        using var table = Table.Open(stream, file, new TableShape(name => columns.Contains(RuleTable.ColumnName(name))));
        List<TableLine> lines = [.. table.Rows().Select(row => new TableLine(row.Line, [.. row.Cells], row.Fault))];
        return new RuleTable(file, new TableLine(table.HeaderLine, [.. table.Header]), lines);
    }
}
