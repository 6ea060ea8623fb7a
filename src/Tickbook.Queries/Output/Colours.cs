using System.Text;

namespace Tickbook.Queries;

/// <summary>The colours of a terminal that the program uses.</summary>
public enum Colour
{
    /// <summary>For what is rejected.</summary>
    Red,

    /// <summary>For what is in doubt.</summary>
    Yellow,

    /// <summary>For what passes.</summary>
    Green,

    /// <summary>For sources.</summary>
    Dim,
}

/// <summary>
/// Colour in a line of text. A line's control characters are spelled out before it is printed, so a colour travels as a
/// Unicode noncharacter and becomes a terminal's code only afterwards.
/// </summary>
public static class Colours
{
    private const char Red = '\uFDD0';
    private const char Yellow = '\uFDD1';
    private const char Green = '\uFDD2';
    private const char Dim = '\uFDD3';
    private const char End = '\uFDD4';

    /// <summary>Marks the text to be shown in a colour.</summary>
    public static string Mark(string text, Colour colour) =>
        colour switch
        {
            Colour.Red => Red + text + End,
            Colour.Yellow => Yellow + text + End,
            Colour.Green => Green + text + End,
            _ => Dim + text + End,
        };

    /// <summary>The length of the text as it is shown.</summary>
    public static int Width(string text) => Remove(text).Length;

    /// <summary>The line without its marks.</summary>
    public static string Remove(string line)
    {
        var plain = new StringBuilder(line.Length);
        foreach (var letter in line)
        {
            if (letter is < Red or > End)
            {
                plain.Append(letter);
            }
        }

        return plain.ToString();
    }

    /// <summary>The line with a terminal's codes in place of its marks.</summary>
    public static string ToTerminalCodes(string line) =>
        new StringBuilder(line)
            .Replace($"{Red}", "\e[31m")
            .Replace($"{Yellow}", "\e[33m")
            .Replace($"{Green}", "\e[32m")
            .Replace($"{Dim}", "\e[2m")
            .Replace($"{End}", "\e[0m")
            .ToString();
}
