namespace Tickbook;

/// <summary>One rule of one product that differs between two days.</summary>
public sealed class Change
{
    private Change(string product, ProductField field, Amendment amendment)
    {
        Product = product;
        Field = field;
        Amendment = amendment;
    }

    /// <summary>The product's ID.</summary>
    public string Product { get; }

    /// <summary>One of the <see cref="RuleNames"/>, or <c>product</c> when the product itself becomes known or ends.</summary>
    public string Rule => Field.Name;

    /// <summary>The amendment that made the change. Its <see cref="Amendment.Effective"/> is the day of the change.</summary>
    public Amendment Amendment { get; }

    /// <summary>All the product's rules before the change, or null if it was not known.</summary>
    public ProductRules? Before { get; private init; }

    /// <summary>All the product's rules after the change, or null if it has ended.</summary>
    public ProductRules? After { get; private init; }

    /// <summary>The rule before the change, or null if it was not known.</summary>
    public string? BeforeInWords { get; private init; }

    /// <summary>The rule after the change, or null if it is not known.</summary>
    public string? AfterInWords { get; private init; }

    /// <summary>The source of the rule after the change.</summary>
    public Source? Source => After is null ? null : Field.SourceOf(After);

    /// <summary>Stands for the product itself, when it becomes known or ends.</summary>
    internal static ProductField Listing { get; } = new("product", product => product.Id, _ => null);

    internal ProductField Field { get; }

    /// <summary>The change in a line, such as <c>2022-03-21 FESX ticks: 0.5 to 1</c>.</summary>
    public override string ToString() =>
        $"{Amendment.Effective.Iso()} {Product} {Rule}: {BeforeInWords ?? "unknown"} to {AfterInWords ?? "unknown"}";

    /// <summary>Every field that differs, with the amendment that <paramref name="cause"/> names for it.</summary>
    internal static IEnumerable<Change> Between(ProductRules? before, ProductRules? after, Func<ProductField, Amendment> cause)
    {
        if ((before ?? after) is not { } product || before?.Specification == after?.Specification)
        {
            yield break;
        }

        foreach (var field in ProductField.All.Prepend(Listing))
        {
            var old = before is null ? null : field.Describe(before);
            var now = after is null ? null : field.Describe(after);
            if (old != now)
            {
                yield return new Change(product.Id, field, cause(field))
                {
                    Before = before,
                    After = after,
                    BeforeInWords = old,
                    AfterInWords = now,
                };
            }
        }
    }
}
