namespace Tickbook.Tables;

/// <summary>Stops a reader that has no limits of its own once it has taken more than <paramref name="mostBytes"/>.</summary>
internal sealed class MeteredStream(Stream source, long mostBytes, Func<InputException> exceeded) : ForwardStream
{
    private long taken;

    /// <summary>Counts from zero again, for a limit that applies to each row.</summary>
    public void Restart() => taken = 0;

    public override int Read(Span<byte> buffer)
    {
        var count = source.Read(buffer);
        taken += count;
        return taken <= mostBytes ? count : throw exceeded();
    }
}
