namespace Tickbook.Matching;

/// <summary>What happens when an incoming order reaches a resting order of the same owner.</summary>
public enum SelfMatchAction
{
    /// <summary>They trade.</summary>
    None,

    /// <summary>The incoming order loses its rest.</summary>
    CancelIncoming,

    /// <summary>The resting order loses its rest.</summary>
    CancelResting,

    /// <summary>Both lose what the smaller one has left.</summary>
    ReduceBoth,
}

/// <summary>Is asked before an incoming order trades in continuous trading. It must not call back into the matcher.</summary>
public interface IMatchGuard
{
    /// <summary>What the incoming order asks for when it reaches an order of the same owner.</summary>
    SelfMatchAction SelfMatchActionOf(long id);

    /// <summary>Whether the two orders must not trade with each other.</summary>
    bool HaveSameOwner(long id, long contraId);

    /// <summary>Whether the incoming order may trade at this price. To say no, it must put the book into auction.</summary>
    bool MayTrade(long id, long price);
}
