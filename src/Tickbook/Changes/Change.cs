namespace Tickbook;

/// <summary>
/// One field of one product that differs between two versions of the rules. A null side does not know the product.
/// </summary>
internal sealed record Change(string Product, ProductField Field, ProductRules? Before, ProductRules? After, Amendment Amendment)
{
    /// <summary>Stands for the product itself, when it becomes known or ends.</summary>
    public static ProductField Listing { get; } = new("product", product => product.Id, _ => null);

    public string? BeforeInWords { get; init; }

    public string? AfterInWords { get; init; }

    public Source? Source => After is null ? null : Field.SourceOf(After);

    /// <summary>Every field that differs, with the amendment that <paramref name="cause"/> names for it.</summary>
    public static IEnumerable<Change> Between(ProductRules? before, ProductRules? after, Func<ProductField, Amendment> cause)
    {
        if ((before ?? after) is not { } product || before?.Specification == after?.Specification)
        {
            yield break;
        }

        foreach (var field in ProductField.All.Prepend(Listing))
        {
            var (old, now) = (before is null ? null : field.Describe(before), after is null ? null : field.Describe(after));
            if (old != now)
            {
                yield return new Change(product.Id, field, before, after, cause(field))
                {
                    BeforeInWords = old,
                    AfterInWords = now,
                };
            }
        }
    }
}
