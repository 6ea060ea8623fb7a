using System.Collections.Frozen;

namespace Tickbook.Fix;

/// <summary>The tags that the venue reads although FIX 4.4 does not have them. The venue never sends them.</summary>
internal static class VenueTags
{
    /// <summary>From FIX 5.0, where 1 means one-cancels-other.</summary>
    public const int ContingencyType = 1385;

    public const int CancelOnDisconnect = 8013;

    // The inputs of a block trade's entry interval.
    public const int Settlement = 20001;
    public const int Margin = 20002;
    public const int High = 20003;
    public const int Low = 20004;
    public const int SyntheticHigh = 20005;
    public const int SyntheticLow = 20006;

    // Eurex's own tags for self-match prevention.
    public const int SelfMatchId = 28744;
    public const int SelfMatchMode = 31625;

    public static readonly FrozenSet<int> All =
    [
        ContingencyType, CancelOnDisconnect, Settlement, Margin, High, Low, SyntheticHigh, SyntheticLow, SelfMatchId,
        SelfMatchMode,
    ];
}
