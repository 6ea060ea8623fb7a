using System.Globalization;

namespace Tickbook.Venue;

/// <summary>
/// When each price last traded in a contract, oldest first. The list stays short, because the prices within a window lie
/// no further apart than its deviation.
/// </summary>
internal sealed class RecentPrices(IReadOnlyList<VolatilityWindow> settings)
{
    private readonly (long Deviation, long Ticks)[] windows =
    [
        .. settings.Select(window => (PriceUnits.From(window.Deviation), window.Length.Ticks)),
    ];

    private readonly long longest = settings.Max(window => window.Length.Ticks);
    private readonly List<(long Price, long Ticks)> trades = [];

    public bool Allows(long price, long ticks)
    {
        foreach (var trade in trades)
        {
            foreach (var window in windows)
            {
                if (ticks - trade.Ticks <= window.Ticks && Math.Abs(price - trade.Price) > window.Deviation)
                {
                    return false;
                }
            }
        }

        return true;
    }

    public void Add(long price, long ticks)
    {
        for (var i = trades.Count - 1; i >= 0; i--)
        {
            if (trades[i].Price == price || ticks - trades[i].Ticks > longest)
            {
                trades.RemoveAt(i);
            }
        }

        trades.Add((price, ticks));
    }

    public void Clear() => trades.Clear();

    /// <summary>Each trade as <c>price@ticks</c>, with spaces between them. Journals keep this text.</summary>
    public string? Write() =>
        trades.Count == 0
            ? null
            : string.Join(' ', trades.Select(trade => FormattableString.Invariant($"{trade.Price}@{trade.Ticks}")));

    public void Read(string? text)
    {
        foreach (var trade in text?.Split(' ') ?? [])
        {
            var numbers = Array.ConvertAll(trade.Split('@', 2), number => long.Parse(number, CultureInfo.InvariantCulture));
            trades.Add((numbers[0], numbers[^1]));
        }
    }
}
