using System.Text;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>A column that holds the name of one of an enum's values, in any case.</summary>
internal sealed class WordColumn<T>(OrderColumn column, Func<T, string> nameOf)
    where T : struct, Enum
{
    private readonly (string Name, T Value)[] words = [.. Enum.GetValues<T>().Select(value => (nameOf(value), value))];

    /// <summary>Null if the cell is empty. Any other word makes the row unreadable.</summary>
    public T? Read(OrderReader row)
    {
        var cell = row[column];
        if (cell.IsEmpty)
        {
            return null;
        }

        foreach (var (name, value) in words)
        {
            if (Ascii.EqualsIgnoreCase(cell, name))
            {
                return value;
            }
        }

        if (!Words.IsNull(cell))
        {
            var names = string.Join(", ", words.Select(word => word.Name));
            row.Refuse($"{column.Name()} {SafeText.Quote(CellText.Decode(cell))} is none of {names}");
        }

        return null;
    }
}
