namespace Tickbook.Import.Amendments;

internal static class Scopes
{
    public static Scope Product(string id) => new(ScopeKind.Product, id);

    public static Scope Group(string id) => new(ScopeKind.Group, id);

    public static Scope Class(string id) => new(ScopeKind.Class, id);
}
