using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>Holds the reader's current row against the rules. A row with several prices gets one verdict for them all.</summary>
internal static class RowCheck
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CheckResult Run(OrderReader row, in NamedProduct product, Rulebook rulebook)
    {
        if (row.Fault is not null || product.History is not { } history)
        {
            return IsUnreadable(row, product)
                ? new CheckResult(Codes.RowUnreadable, Unchecked.None)
                : rulebook.UnknownProduct(row.Terms.Day);
        }

        var result = history.Check(in row.Terms);
        return row.FurtherPrices.Length == 0 ? result : WithFurtherPrices(row, history, result);
    }

    /// <summary>The result with its words.</summary>
    public static Verdict Explain(OrderReader row, in NamedProduct product, Rulebook rulebook)
    {
        if (IsUnreadable(row, product))
        {
            var cause = row.Fault ?? "the product is empty";
            return Verdict.Of(Codes.RowUnreadable, $"{char.ToUpperInvariant(cause[0])}{cause[1..]}.");
        }

        var id = product.History?.Id ?? SafeText.Shorten(product.Id, 60);
        var terms = row.Terms;
        var verdict = rulebook.Explain(id, in terms);
        foreach (var price in product.History is null ? [] : row.FurtherPrices)
        {
            if (price is not null && price != row.Terms.Price)
            {
                terms.Price = price;
                verdict = Merge(verdict, rulebook.Explain(id, in terms));
            }
        }

        return verdict;
    }

    private static bool IsUnreadable(OrderReader row, in NamedProduct product) => row.Fault is not null || product.Id.Length == 0;

    private static CheckResult WithFurtherPrices(OrderReader row, ProductHistory history, CheckResult result)
    {
        var terms = row.Terms;
        foreach (var price in row.FurtherPrices)
        {
            if (price is not null && price != row.Terms.Price)
            {
                terms.Price = price;
                result = Merge(result, history.Check(in terms));
            }
        }

        return result;
    }

    private static CheckResult Merge(CheckResult first, CheckResult next) =>
        first with
        {
            Codes = first.Codes | next.Codes,
            Unchecked = first.Unchecked | next.Unchecked,
        };

    // Each code is explained by the first price that has it.
    private static Verdict Merge(Verdict first, Verdict next)
    {
        var findings = first.Findings.UnionBy(next.Findings, finding => finding.Flag).OrderBy(finding => finding.Flag);
        var priced = (first.PriceBelow ?? first.PriceAbove) is null ? next : first;
        return new Verdict(Merge(first.Result, next.Result), [.. findings])
        {
            PriceBelow = priced.PriceBelow,
            PriceAbove = priced.PriceAbove,
            StrikeBelow = first.StrikeBelow,
            StrikeAbove = first.StrikeAbove,
        };
    }
}
