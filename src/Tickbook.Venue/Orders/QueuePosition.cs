namespace Tickbook.Venue;

/// <summary>The older orders at an order's price. Under time allocation, all of them trade before it.</summary>
/// <param name="OrdersAhead">How many they are.</param>
/// <param name="QuantityAhead">What they have left. It is a decimal because the sum can pass 64 bits.</param>
public readonly record struct QueuePosition(int OrdersAhead, decimal QuantityAhead);
