using System.Globalization;
using System.Text.Json;
using ExcelDataReader;

namespace Tickbook.Tables;

/// <summary>A typed cell, as the value that its author saw.</summary>
internal static class WorksheetCell
{
    public static void Write(IExcelDataReader reader, int column, Utf8JsonWriter json)
    {
        switch (reader.GetValue(column))
        {
            case double number when Math.Abs(number) < 1e20:
                WriteNumber(number, reader.GetNumberFormatString(column), json);
                break;
            case DateTime moment:
                json.WriteStringValue(
                    moment.ToString(Pattern(moment, reader.GetNumberFormatString(column)), CultureInfo.InvariantCulture)
                );
                break;
            case var other:
                json.WriteStringValue(Convert.ToString(other, CultureInfo.InvariantCulture));
                break;
        }
    }

    private static void WriteNumber(double number, string? format, Utf8JsonWriter json)
    {
        // A spreadsheet shows 15 digits, and the conversion to decimal keeps just those.
        var value = double.IsInteger(number) && Math.Abs(number) < long.MaxValue ? (long)number : (decimal)number;
        if (format?.EndsWith('%') == true)
        {
            json.WriteStringValue(string.Create(CultureInfo.InvariantCulture, $"{value * 100:0.############}%"));
        }
        else
        {
            json.WriteNumberValue(value);
        }
    }

    private static string Pattern(DateTime moment, string? format) =>
        moment switch
        {
            { Year: <= 1904 } => "HH:mm:ss.FFF",
            { TimeOfDay.Ticks: > 0 } => "yyyy-MM-dd HH:mm:ss.FFF",

            // Excel turns a typed "2020-03" or "Mar-20" into the first of the month, and hides the day.
            { Day: 1 } when format is not null && !format.Contains('d', StringComparison.OrdinalIgnoreCase) => "yyyy-MM",
            _ => "yyyy-MM-dd",
        };
}
