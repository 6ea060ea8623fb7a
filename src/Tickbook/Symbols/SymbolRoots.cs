namespace Tickbook;

/// <summary>Finds the product that the root of a symbol stands for.</summary>
internal static class SymbolRoots
{
    public static string? FindByIdOrIsin(Rulebook rulebook, string text, DateOnly on) => rulebook.FindHistory(text)?.Id;

    public static string? Find(Rulebook rulebook, string? vendor, string root, bool isOption, DateOnly on) =>
        rulebook.FindHistory(root)?.Id;
}
