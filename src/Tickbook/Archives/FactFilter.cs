namespace Tickbook;

/// <summary>Some fields of one table. A search over all products reads only these, and keeps none of the facts.</summary>
internal sealed record FactFilter(TableKind Table, Predicate<Field> Wants);
