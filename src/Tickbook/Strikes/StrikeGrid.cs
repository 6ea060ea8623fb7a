using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>The regular strikes by term. Its columns run from a term of 1 without a gap, and may end.</summary>
internal sealed class StrikeGrid(string name, StrikeColumn[] columns)
{
    private const int UsualTerms = 128;

    // Threads may race to fill an entry with the same column.
    private readonly StrikeColumn?[] byTerm = new StrikeColumn?[UsualTerms];
    private string? words;

    public string Name => name;

    public StrikeColumn[] Columns => columns;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StrikeColumn? ColumnFor(int term) =>
        (uint)term >= UsualTerms ? Search(term) : byTerm[term] ?? (byTerm[term] = Search(term));

    public override string ToString() => words ??= string.Join<StrikeColumn>("; ", columns);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private StrikeColumn? Search(int term)
    {
        foreach (var column in columns)
        {
            if (term <= column.LastTerm)
            {
                return column;
            }
        }

        return null;
    }
}
