namespace Tickbook.Import;

/// <summary>A new product takes the ladder of its group or class, which would hide a smallest increment that differs.</summary>
internal static class InheritedTicks
{
    /// <summary>The lowest tick of that ladder, if there is one.</summary>
    public static decimal? Lowest(FactIndex index, string? group, string? productClass, DateOnly day)
    {
        var facts = index.On(new Scope(ScopeKind.Group, group ?? ""), day);
        facts.Inherit(index.On(new Scope(ScopeKind.Class, productClass ?? ""), day));
        return (facts[Field.BookTicks]?.Value as TickLadder)?.Steps[0].Tick;
    }
}
