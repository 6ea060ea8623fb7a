namespace Tickbook;

/// <summary>Groups values under keys.</summary>
internal static class ListDictionary
{
    /// <summary>The list of a key. A key that has none gets an empty one.</summary>
    public static List<TValue> ListOf<TKey, TValue>(this Dictionary<TKey, List<TValue>> lists, TKey key)
        where TKey : notnull => lists.TryGetValue(key, out var list) ? list : lists[key] = [];
}
