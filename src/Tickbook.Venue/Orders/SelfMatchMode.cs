namespace Tickbook.Venue;

/// <summary>What happens when an incoming order reaches a resting one with the same self-match ID.</summary>
public enum SelfMatchMode
{
    /// <summary>The rest of the incoming order is cancelled.</summary>
    CancelIncoming,

    /// <summary>The resting order is cancelled, and the incoming one goes on matching.</summary>
    CancelResting,

    /// <summary>Both lose the quantity that the smaller one has left, and the incoming one goes on matching.</summary>
    ReduceBoth,
}
