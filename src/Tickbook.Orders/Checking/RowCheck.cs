using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>
/// Holds the reader's current row against the rules, with or without the words for its findings. A row with several
/// prices gets one verdict for them all.
/// </summary>
internal static class RowCheck
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CheckResult Run(OrderReader row, Rulebook rulebook)
    {
        ref readonly var order = ref row.Order;
        if (IsUnreadable(row))
        {
            return new CheckResult(Codes.RowUnreadable, Unchecked.None);
        }

        if (order.Product.History is not { } history)
        {
            return rulebook.UnknownProduct(order.Terms.Day);
        }

        return row.FurtherPrices.Length == 0 ? history.Check(in order.Terms) : Explain(row, rulebook).Result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Verdict Explain(OrderReader row, Rulebook rulebook)
    {
        ref readonly var order = ref row.Order;
        if (IsUnreadable(row))
        {
            return Unreadable(row.Fault ?? "the product is empty");
        }

        if (order.Product.History is not { } history)
        {
            return rulebook.Explain(SafeText.Shorten(order.Product.Id, 60), in order.Terms);
        }

        var verdict = rulebook.Explain(history.Id, in order.Terms);
        return row.FurtherPrices.Length == 0 ? verdict : WithFurtherPrices(row, rulebook, history, verdict);
    }

    private static bool IsUnreadable(OrderReader row) => row.Fault is not null || row.Order.Product.Id.Length == 0;

    private static Verdict Unreadable(string cause) =>
        Verdict.Of(Codes.RowUnreadable, $"{char.ToUpperInvariant(cause[0])}{cause[1..]}.");

    private static Verdict WithFurtherPrices(OrderReader row, Rulebook rulebook, ProductHistory history, Verdict verdict)
    {
        var terms = row.Order.Terms;
        foreach (var price in row.FurtherPrices)
        {
            if (price is not null && price != row.Order.Terms.Price)
            {
                terms.Price = price;
                verdict = Merge(verdict, rulebook.Explain(history.Id, in terms));
            }
        }

        return verdict;
    }

    // Each code is explained by the first price that has it.
    private static Verdict Merge(Verdict first, Verdict next)
    {
        if (next.Result == first.Result)
        {
            return first;
        }

        var findings = first.Findings.UnionBy(next.Findings, finding => finding.Flag).OrderBy(finding => finding.Flag);
        var priced = (first.PriceBelow ?? first.PriceAbove) is null ? next : first;
        var result = first.Result with
        {
            Codes = first.Result.Codes | next.Result.Codes,
            Unchecked = first.Result.Unchecked | next.Result.Unchecked,
        };
        return new Verdict(result, [.. findings])
        {
            PriceBelow = priced.PriceBelow,
            PriceAbove = priced.PriceAbove,
            StrikeBelow = first.StrikeBelow,
            StrikeAbove = first.StrikeAbove,
        };
    }
}
