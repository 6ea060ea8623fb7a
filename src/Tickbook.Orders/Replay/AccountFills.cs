using System.Numerics;

namespace Tickbook.Orders;

/// <summary>What one account traded in one product.</summary>
public sealed class AccountFills
{
    internal AccountFills(string account, string product)
    {
        Account = account;
        Product = product;
    }

    /// <summary>The account, or an empty text for the orders that name none.</summary>
    public string Account { get; }

    /// <summary>Eurex's product ID.</summary>
    public string Product { get; }

    /// <summary>The contracts bought.</summary>
    public decimal Bought => (decimal)Buys.Quantity;

    /// <summary>Their average price, rounded to eight decimals. Null if there are none.</summary>
    public decimal? AverageBuyPrice => Buys.AveragePrice?.ToDecimal();

    /// <summary>The contracts sold.</summary>
    public decimal Sold => (decimal)Sales.Quantity;

    /// <summary>Their average price, rounded to eight decimals. Null if there are none.</summary>
    public decimal? AverageSellPrice => Sales.AveragePrice?.ToDecimal();

    internal FillTotal Buys { get; } = new();

    internal FillTotal Sales { get; } = new();
}

/// <summary>One account's fills on one side.</summary>
internal sealed class FillTotal
{
    // Turnover is summed in 128 bits, and carried over before the largest possible fill could overflow them.
    private static readonly Int128 CarryAt = Int128.MaxValue / 2;

    private Int128 turnover;
    private BigInteger carried;

    public Int128 Quantity { get; private set; }

    /// <summary>Rounded to eight decimals.</summary>
    public Price? AveragePrice => Quantity == 0 ? null : new((long)((carried + turnover + (Quantity / 2)) / Quantity));

    public void Add(Price price, long quantity)
    {
        Quantity += quantity;
        turnover += Math.BigMul(price.Units, quantity);
        if (turnover > CarryAt)
        {
            carried += turnover;
            turnover = 0;
        }
    }
}
