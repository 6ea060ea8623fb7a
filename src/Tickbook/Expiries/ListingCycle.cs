using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>A row of <c>cycles.csv</c>. No reading of the rules allows a contract outside <paramref name="Widest"/>.</summary>
internal sealed record ListingRule(ListingCycle Cycle, ListingCycle? Widest)
{
    public override string ToString() => Cycle.ToString();
}

/// <summary>Which contracts are listed at a time, such as three months and then three quarters.</summary>
internal sealed class ListingCycle
{
    private const int MostOfAKind = 400;
    private const int LongestReach = 1200;

    // Few cycles serve thousands of products. Sharing them keeps their tables in the processor's cache.
    private static readonly ConcurrentDictionary<string, ListingCycle?> Known = new(StringComparer.Ordinal);

    // Each sequence starts at the front month; each of its runs starts where the run before it ended.
    private readonly List<List<Run>> sequences = [];

    // For each month of the year as the front month, whether the contract that many months later is listed.
    private readonly bool[]?[] listed = new bool[12][];

    private ListingCycle() { }

    /// <summary>For how many weeks ahead each Friday has a contract.</summary>
    public int Weeks { get; private set; }

    /// <summary>For how many exchange days ahead each has a contract.</summary>
    public int Days { get; private set; }

    /// <summary>For how many months ahead the last exchange day has a contract.</summary>
    public int MonthEnds { get; private set; }

    public bool HasShortContracts => Weeks + Days + MonthEnds > 0;

    /// <summary>Reads a cycle like <c>3m 3q 4h 7y + 5w</c>.</summary>
    public static ListingCycle? Find(string text) => Known.GetOrAdd(text, Parse);

    /// <summary>Whether a month is listed while <paramref name="front"/> is the first month that has not expired.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Lists(int month, int front)
    {
        var months = MonthsFrom(front);
        return (uint)(month - front) < (uint)months.Length && months[month - front];
    }

    /// <summary>The furthest month that is listed while <paramref name="front"/> is the first that has not expired.</summary>
    public int LastMonth(int front) => front + MonthsFrom(front).Length - 1;

    /// <summary>Whether the month is listed when its turn comes. August never is in a cycle of quarters.</summary>
    public bool EverLists(int month) => Lists(month, front: month);

    public override string ToString()
    {
        var parts = sequences.ConvertAll(runs => string.Join(", then ", runs));
        parts.AddRange(Weeks > 0 ? [$"weekly for {Weeks} weeks"] : []);
        parts.AddRange(Days > 0 ? [$"daily for {Days} exchange days"] : []);
        parts.AddRange(MonthEnds > 0 ? [$"{MonthEnds} month-ends"] : []);
        return string.Join("; ", parts);
    }

    private static ListingCycle? Parse(string text)
    {
        var cycle = new ListingCycle();
        foreach (var sequence in text.ToLowerInvariant().Split('+'))
        {
            List<Run> runs = [];
            var words = sequence.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (words.Length == 0 || !Array.TrueForAll(words, word => cycle.Add(word, runs)))
            {
                return null;
            }

            cycle.sequences.AddRange(runs.Count > 0 ? [runs] : []);
        }

        return cycle;
    }

    private bool Add(string word, List<Run> runs)
    {
        if (!int.TryParse(word[..^1], NumberStyles.None, CultureInfo.InvariantCulture, out var count) || count is 0 or > MostOfAKind)
        {
            return false;
        }

        switch (word[^1])
        {
            case 'm':
                runs.Add(new Run(count, 1, "month"));
                return true;
            case 'q':
                runs.Add(new Run(count, 3, "quarter"));
                return true;
            case 'h':
                runs.Add(new Run(count, 6, "half-year"));
                return true;
            case 'y':
                runs.Add(new Run(count, 12, "December"));
                return true;
            case 'w':
                Weeks = count;
                return true;
            case 'd':
                Days = count;
                return true;
            case 'e':
                MonthEnds = count;
                return true;
            default:
                return false;
        }
    }

    // Threads may race to fill an entry with equal tables.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool[] MonthsFrom(int front) => listed[(uint)front % 12] ??= WorkOut((int)((uint)front % 12));

    private bool[] WorkOut(int front)
    {
        var months = new bool[LongestReach];
        var reach = 0;
        foreach (var runs in sequences)
        {
            var ahead = 0;
            foreach (var run in runs)
            {
                for (var left = run.Count; left > 0 && ahead < LongestReach; ahead++)
                {
                    if ((front + ahead + 1) % run.EveryMonths == 0)
                    {
                        months[ahead] = true;
                        left--;
                    }
                }
            }

            reach = Math.Max(reach, ahead);
        }

        return months[..reach];
    }

    private sealed record Run(int Count, int EveryMonths, string Unit)
    {
        public override string ToString() => $"{Count} {Unit}{(Count == 1 ? "" : "s")}";
    }
}
