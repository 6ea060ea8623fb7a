namespace Tickbook;

/// <summary>One step of a ladder.</summary>
/// <param name="From">The first price at which the tick applies.</param>
/// <param name="Tick">The smallest price change from there on.</param>
public readonly record struct TickStep(decimal From, decimal Tick);
