using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Tickbook.Venue;

/// <summary>Writes and reads a <see cref="VenueState"/>.</summary>
[JsonSourceGenerationOptions(
    Converters = [typeof(ExpiryConverter), typeof(MarginConverter)],
    IgnoreReadOnlyProperties = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(VenueState))]
internal sealed partial class SnapshotJson : JsonSerializerContext
{
    internal sealed class ExpiryConverter : JsonConverter<Expiry>
    {
        public override Expiry Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Tickbook.Expiry.Find(reader.GetString() ?? "") ?? throw new JsonException();

        public override void Write(Utf8JsonWriter writer, Expiry value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }

    internal sealed class MarginConverter : JsonConverter<Margin>
    {
        public override Margin Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var text = reader.GetString() ?? "";
            var value = decimal.Parse(text.TrimEnd('%'), CultureInfo.InvariantCulture);
            return text.EndsWith('%') ? Tickbook.Margin.Percent(value) : Tickbook.Margin.Points(value);
        }

        public override void Write(Utf8JsonWriter writer, Margin value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
