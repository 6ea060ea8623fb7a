namespace Tickbook;

/// <summary>Finds the product that the root of a symbol stands for.</summary>
internal static class SymbolRoots
{
    /// <summary>The product that the whole text names. An underlying's ISIN names none, since it may mean the share itself.</summary>
    public static string? FindByIdOrIsin(Rulebook rulebook, string text, DateOnly on)
    {
        const int IsinLength = 12;
        if (rulebook.FindId(text) is { } id)
        {
            return id;
        }

        return text.Length == IsinLength && text.All(char.IsAsciiLetterOrDigit)
            ? Only(rulebook.ProductsOfIsin(text).Where(found => rulebook.FindProduct(found, on)?.Isins.Contains(text) == true))
            : null;
    }

    /// <summary>A named vendor's root comes before Eurex's ID of the same spelling, and that before any other vendor's root.</summary>
    public static string? Find(Rulebook rulebook, string? vendor, string root, bool isOption, DateOnly on)
    {
        var kind = isOption ? InstrumentKind.Option : InstrumentKind.Future;
        if (vendor is not null)
        {
            return OfVendor() ?? OwnIdOfKind();
        }

        // A broker may go on using an ID that Eurex has ended, such as a weekly's, for the product that took its place.
        return rulebook.FindProduct(root, on)?.Id ?? OfVendor() ?? rulebook.FindId(root);

        // One root may name a future and its option.
        string? OfVendor() => Only(rulebook.ProductsOfRoot(vendor, root).Where(IsOfKind));

        string? OwnIdOfKind() => rulebook.FindId(root) is { } id && IsOfKind(id) ? id : null;

        bool IsOfKind(string id) => rulebook.FindProduct(id, on)?.Instrument == kind;
    }

    private static string? Only(IEnumerable<string> ids) => ids.ToList() is [var only] ? only : null;
}
