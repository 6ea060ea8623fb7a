using System.Text.Json;

namespace Tickbook.Tables;

/// <summary>JSON values that are null where they are not known.</summary>
internal static class JsonFields
{
    public static void Number(this Utf8JsonWriter json, string name, decimal? value)
    {
        json.WritePropertyName(name);
        json.NumberValue(value);
    }

    public static void NumberValue(this Utf8JsonWriter json, decimal? value)
    {
        if (value is { } number)
        {
            json.WriteNumberValue(number);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    public static void Flag(this Utf8JsonWriter json, string name, bool? value)
    {
        if (value is { } flag)
        {
            json.WriteBoolean(name, flag);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void Texts(this Utf8JsonWriter json, string name, IEnumerable<string>? texts)
    {
        json.WritePropertyName(name);
        json.ListValue(texts, json.WriteStringValue);
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T>? items, Action<T> writeFields)
    {
        json.WritePropertyName(name);
        json.ObjectsValue(items, writeFields);
    }

    public static void ObjectsValue<T>(this Utf8JsonWriter json, IEnumerable<T>? items, Action<T> writeFields) =>
        json.ListValue(items, item =>
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        });

    public static void ListValue<T>(this Utf8JsonWriter json, IEnumerable<T>? items, Action<T> write)
    {
        if (items is null)
        {
            json.WriteNullValue();
            return;
        }

        json.WriteStartArray();
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
