using System.Text.Json;

namespace Tickbook.Tables;

/// <summary>JSON values that are null where they are not known.</summary>
public static class JsonFields
{
    /// <summary>A property with a number or null.</summary>
    public static void Number(this Utf8JsonWriter json, string name, decimal? value)
    {
        json.WritePropertyName(name);
        json.NumberValue(value);
    }

    /// <summary>A number or null.</summary>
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

    /// <summary>A property with true, false or null.</summary>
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

    /// <summary>A property with an array of texts, or null.</summary>
    public static void Texts(this Utf8JsonWriter json, string name, IEnumerable<string>? texts)
    {
        json.WritePropertyName(name);
        json.ListValue(texts, json.WriteStringValue);
    }

    /// <summary>A property with an array that has an object for each item, or null.</summary>
    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T>? items, Action<T> writeFields)
    {
        json.WritePropertyName(name);
        json.ObjectsValue(items, writeFields);
    }

    /// <summary>An array that has an object for each item, or null.</summary>
    public static void ObjectsValue<T>(this Utf8JsonWriter json, IEnumerable<T>? items, Action<T> writeFields) =>
        json.ListValue(items, item =>
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        });

    /// <summary>An array that has a value for each item, or null.</summary>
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
