namespace Tickbook.Import.Amendments;

/// <summary>
/// What the parts of one amendment say about groups. Where marks are lost, only this shows that a group has ended.
/// </summary>
internal sealed class GroupChanges(KnownRules known)
{
    private readonly HashSet<string> left = [];
    private readonly Dictionary<string, string?> groupOfProduct = [];

    /// <summary>The groups that the text puts to use, and where it first does.</summary>
    public Dictionary<string, int> Used { get; } = [];

    /// <summary>The groups that end. Complete once the groups' tables are finished.</summary>
    public HashSet<string> Ended { get; } = [];

    /// <summary>The group is struck out somewhere, or is the old value of a cell.</summary>
    public void Leave(string? group) => left.UnionWith(Spelling.GroupsIn(group ?? "").Select(id => id.Value));

    public void Assign(string product, string? group, int place)
    {
        groupOfProduct[product] = group;
        if (group is not null)
        {
            Used.TryAdd(group, place);
        }
    }

    public bool IsDeserted(string group) =>
        left.Contains(group)
        && !groupOfProduct.ContainsValue(group)
        && !known.ProductIds.Any(id => !groupOfProduct.ContainsKey(id) && known.ValueOf(id, "group") == group);
}
