namespace Tickbook.Matching;

/// <summary>Keeps an incoming order from trading with the resting orders of its own owner.</summary>
internal sealed class SelfMatchPrevention(OrderQueues queues, IMatchListener listener, IMatchGuard guard)
{
    /// <summary>
    /// Looks at the orders that the incoming one would meet on these paths. If the next one is its owner's, it carries out the
    /// action, lowers <paramref name="rest"/> and returns 0. Else it returns how much can trade before such an order is reached.
    /// </summary>
    public long Screen(ReadOnlySpan<MatchPath> paths, long id, SelfMatchAction action, ref long rest)
    {
        var allowed = rest;
        foreach (ref readonly var path in paths)
        {
            for (var i = 0; i < path.Length; i++)
            {
                var level = path.Levels[i];
                if (!MeetsIncoming(path, i))
                {
                    continue;
                }

                // Where orders or paths share a quantity, every order of the level is reached at once.
                var isInTurn = paths.Length == 1 && level.Side.Book.Scheme == AllocationScheme.Time;
                if (FindOwn(level, id, isInTurn ? allowed : Int128.MaxValue) is not var (slot, ahead))
                {
                    continue;
                }

                if (!isInTurn || ahead == 0)
                {
                    rest -= Prevent(slot, id, action, rest);
                    return 0;
                }

                allowed = (long)ahead;
            }
        }

        return allowed;
    }

    // The incoming order trades a month with the first book of a path and with the last. Cash is no month.
    private static bool MeetsIncoming(in MatchPath path, int index)
    {
        var side = path.Levels[index].Side;
        return path.Length == 1 || (index == 0 && !side.From.IsCash) || (index == path.Length - 1 && !side.To.IsCash);
    }

    private (int Slot, Int128 Ahead)? FindOwn(Level level, long id, Int128 within)
    {
        var ahead = Int128.Zero;
        for (var slot = queues.Oldest(level); slot != level.Anchor && ahead < within; slot = queues[slot].Next)
        {
            if (guard.HaveSameOwner(id, queues[slot].Id))
            {
                return (slot, ahead);
            }

            ahead += queues[slot].Leaves;
        }

        return null;
    }

    // Returns what the incoming order loses.
    private long Prevent(int slot, long id, SelfMatchAction action, long rest)
    {
        var resting = queues[slot];
        var smaller = Math.Min(rest, resting.Leaves);
        var (incomingLoses, restingLoses) = action switch
        {
            SelfMatchAction.CancelIncoming => (rest, 0L),
            SelfMatchAction.CancelResting => (0L, resting.Leaves),
            _ => (smaller, smaller),
        };
        if (restingLoses > 0)
        {
            queues.Reduce(slot, resting.Leaves - restingLoses);
            listener.SelfMatched(resting.Id, restingLoses);
        }

        if (incomingLoses > 0)
        {
            listener.SelfMatched(id, incomingLoses);
        }

        return incomingLoses;
    }
}
