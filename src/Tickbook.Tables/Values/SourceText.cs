namespace Tickbook.Tables;

/// <summary>A rule's source as reports cite it.</summary>
public static class SourceText
{
    /// <summary>The citation with the rule's basis. That of an observed or assumed rule names its basis by itself.</summary>
    public static string Cite(this Source source) => source.Basis == Basis.Stated ? $"{source}; stated" : source.ToString();
}
