namespace Tickbook;

/// <summary>Days on which a product's rules do not change.</summary>
/// <param name="First">The first of them.</param>
/// <param name="Undated">The amendments that may or may not have begun on these days.</param>
/// <param name="Versions">The rules without those amendments first, and with all of them last.</param>
internal sealed record Epoch(DateOnly First, Amendment[] Undated, RulesVersion[] Versions)
{
    public static Epoch BeforeAll { get; } = new(DateOnly.MinValue, [], [new RulesVersion([], null)]);

    /// <summary>The amendments that take effect on the first day and speak of the product, its group, class or grid.</summary>
    public List<Amendment> Causes { get; init; } = [];

    /// <summary>The rules that questions show: what surely held, unless only a later version knows the product.</summary>
    public Specification? Shown { get; } = Versions[0].Rules ?? Versions[^1].Rules;

    /// <summary>The rules, if there is no doubt about them.</summary>
    public Specification? Certain { get; } = Versions.Length == 1 ? Versions[0].Rules : null;
}

/// <summary>The rules if just these undated amendments have begun; null if the product is then unknown.</summary>
internal sealed record RulesVersion(Amendment[] Begun, Specification? Rules);
