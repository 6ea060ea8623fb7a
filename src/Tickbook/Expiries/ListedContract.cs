namespace Tickbook;

/// <summary>One contract of a product.</summary>
/// <param name="Expiry">Its month; or its last trading day, for a weekly, daily or month-end contract under the main ID.</param>
/// <param name="LastTradingDay">The last day on which it is traded.</param>
/// <param name="LastTime">When trading ends on that day in Frankfurt, if that is known.</param>
/// <param name="SettlementDay">The day of its final settlement or delivery.</param>
public sealed record ListedContract(Expiry Expiry, DateOnly LastTradingDay, TimeOnly? LastTime, DateOnly SettlementDay);
