namespace Tickbook.Matching.Tests;

/// <summary>Writes down what a book does, a line an event.</summary>
internal sealed class Tape : IMatchListener
{
    private readonly List<string> lines = [];

    public void Rested(long id, long leaves) => lines.Add($"{id} rests {leaves}");

    public void Traded(long id, long contraId, long price, long quantity) =>
        lines.Add($"{id} x {contraId}: {quantity} at {price}");

    public void PathTraded(ReadOnlySpan<PathFill> fills, long quantity) =>
        lines.Add($"{string.Join(" x ", fills.ToArray().Select(fill => $"{fill.Id} at {fill.Price}"))}: {quantity}");

    public void Cancelled(long id, long leaves) => lines.Add($"{id} loses {leaves}");

    public void SelfMatched(long id, long quantity) => lines.Add($"{id} loses {quantity} to a self-match");

    /// <summary>The lines since the last call.</summary>
    public string[] Take()
    {
        string[] lines = [.. this.lines];
        this.lines.Clear();
        return lines;
    }
}
