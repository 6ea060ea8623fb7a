using System.Text.Json.Serialization;

namespace Tickbook.Server;

/// <summary>
/// The JSON of the venue's routes. It is generated at build time, so that no first request waits for reflection.
/// </summary>
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(OrderBody))]
[JsonSerializable(typeof(ChangeBody))]
[JsonSerializable(typeof(ConfirmationBody))]
[JsonSerializable(typeof(ClockBody))]
[JsonSerializable(typeof(ResetBody))]
[JsonSerializable(typeof(PhaseBody))]
[JsonSerializable(typeof(EmptyBody))]
[JsonSerializable(typeof(OrderPage))]
[JsonSerializable(typeof(CancelledOrders))]
[JsonSerializable(typeof(BookList))]
[JsonSerializable(typeof(TradePage))]
[JsonSerializable(typeof(PositionList))]
[JsonSerializable(typeof(ClockView))]
[JsonSerializable(typeof(PhaseView))]
[JsonSerializable(typeof(HealthView))]
[JsonSerializable(typeof(string[]))]
internal sealed partial class MarketJson : JsonSerializerContext;
