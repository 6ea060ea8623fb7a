using System.Runtime.ExceptionServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>
/// Works through a table's chunks on several threads, and delivers the results in the table's order. Each thread reads its
/// own chunk, which is then still in its cache. A fault is thrown in its turn, after all that comes before it.
/// </summary>
/// <param name="table">The source of the chunks.</param>
/// <param name="results">A ring, which bounds how far the threads may run ahead of the output.</param>
/// <param name="newWorker">Called once for each thread, and never by two at a time.</param>
/// <param name="deliver">Called for one result at a time.</param>
internal sealed class OrderedChunks<TResult>(
    Table table,
    TResult[] results,
    Func<Action<Chunk, TResult>> newWorker,
    Action<TResult> deliver
)
{
    private readonly Lock reading = new();
    private readonly object turns = new();
    private readonly (bool IsDone, Exception? Fault)[] states = new (bool, Exception?)[results.Length];
    private readonly List<Thread> helpers = [];
    private long taken;
    private long delivered;
    private bool isDelivering;
    private bool isExhausted;
    private Exception? failure;

    public void Run(int threads)
    {
        Work(threads);
        helpers.ForEach(helper => helper.Join());
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }

    private void Work(int threads)
    {
        var chunk = new Chunk();
        Action<Chunk, TResult>? work = null;
        while (true)
        {
            var slot = -1;
            try
            {
                lock (reading)
                {
                    if (isExhausted || !TakeSlot(out slot) || !table.Read(chunk))
                    {
                        isExhausted = true;
                        return;
                    }

                    work ??= newWorker();
                    StartHelper(threads, chunk);
                }

                work(chunk, results[slot]);
                Finish(slot, null);
            }
            catch (Exception fault) when (slot >= 0)
            {
                Volatile.Write(ref isExhausted, true);
                Finish(slot, fault);
            }
        }
    }

    private void StartHelper(int threads, Chunk latest)
    {
        if (!latest.IsLast && helpers.Count < threads - 1)
        {
            helpers.Add(new Thread(() => Work(threads)) { IsBackground = true });
            helpers[^1].Start();
        }
    }

    private bool TakeSlot(out int slot)
    {
        lock (turns)
        {
            while (taken - delivered >= results.Length && failure is null)
            {
                Monitor.Wait(turns);
            }

            slot = (int)(taken++ % results.Length);
            return failure is null;
        }
    }

    private void Finish(int slot, Exception? fault)
    {
        lock (turns)
        {
            states[slot] = (true, fault);
            if (isDelivering)
            {
                return;
            }

            isDelivering = true;
        }

        while (NextToDeliver() is >= 0 and var next)
        {
            fault = states[next].Fault ?? Deliver(results[next]);
            lock (turns)
            {
                states[next] = default;
                failure = fault;
                delivered++;
                Monitor.PulseAll(turns);
            }
        }
    }

    private int NextToDeliver()
    {
        lock (turns)
        {
            var next = (int)(delivered % results.Length);
            isDelivering = states[next].IsDone && failure is null;
            return isDelivering ? next : -1;
        }
    }

    private Exception? Deliver(TResult result)
    {
        try
        {
            deliver(result);
            return null;
        }
        catch (Exception fault)
        {
            return fault;
        }
    }
}
