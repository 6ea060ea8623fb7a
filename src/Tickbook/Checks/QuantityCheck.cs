using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>A quantity is a whole number of contracts, and a block trade reaches the minimum of its channel.</summary>
internal static class QuantityCheck
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply(Specification rules, in OrderTerms order, ref Review review)
    {
        if (order.Quantity is not { } quantity)
        {
            return;
        }

        if (quantity <= 0 || order.QuantityHasFraction)
        {
            ExplainInvalid(review.Find(Codes.QuantityInvalid), quantity, order.QuantityHasFraction);
        }
        else if (order.Channel != Channel.Book)
        {
            if (rules.BlockMinimum(order.Channel) is not { } minimum)
            {
                review.Skip(Unchecked.BlockSize);
            }
            else if (quantity < minimum)
            {
                ExplainTooSmall(review.Find(Codes.BlockTooSmall), rules, order.Channel, quantity);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ExplainInvalid(Explanation? explanation, long quantity, bool hasFraction) =>
        explanation?.Add(
            Codes.QuantityInvalid,
            hasFraction
                ? "A quantity must be a whole number of contracts."
                : string.Create(CultureInfo.InvariantCulture, $"A quantity must be at least 1, not {quantity}."),
            null
        );

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ExplainTooSmall(Explanation? explanation, Specification rules, Channel channel, long quantity) =>
        explanation?.Add(
            Codes.BlockTooSmall,
            $"A block trade by {channel.Title()} needs at least {rules.BlockMinimum(channel)} contracts, not {quantity}.",
            rules.SourceOf(channel == Channel.Tes ? Field.BlockTes : Field.BlockEnLight)
        );
}
