namespace Tickbook;

/// <summary>A table of an indexed folder. <paramref name="Folder"/> is the folder's place in its archive.</summary>
internal sealed record IndexedTable(int Folder, string FileName, string Header);

/// <summary>A row of a rule table that has not been parsed. One object serves every scope that the row names.</summary>
internal sealed class IndexedRow(int table, int line, ReadOnlyMemory<char> text)
{
    public int Table => table;

    public int Line => line;

    public ReadOnlyMemory<char> Text => text;
}

/// <summary>Finds the rows of many rule folders by the scope that they speak of.</summary>
internal interface IRowIndex
{
    /// <summary>Stands for the rows that have a <c>same_as</c> cell. No product has an empty ID.</summary>
    static Scope Aliases { get; } = new(ScopeKind.Product, "");

    IEnumerable<Scope> Scopes { get; }

    IndexedTable Table(int number);

    /// <summary>The rows in the order of their folders, tables and lines.</summary>
    List<IndexedRow> RowsOf(Scope scope);
}
