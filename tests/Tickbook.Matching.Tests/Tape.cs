namespace Tickbook.Matching.Tests;

/// <summary>Writes down what a book does, a line an event.</summary>
internal sealed class Tape : IMatchListener
{
    private readonly List<string> lines = [];

    public void Rested(long id, long leaves) => lines.Add($"{id} rests {leaves}");

    public void Traded(long id, long contraId, long price, long quantity) =>
        lines.Add($"{id} x {contraId}: {quantity} at {price}");

    public void Cancelled(long id, long leaves) => lines.Add($"{id} loses {leaves}");

    /// <summary>The lines since the last call.</summary>
    public string[] Take()
    {
        string[] lines = [.. this.lines];
        this.lines.Clear();
        return lines;
    }
}
