using System.Text;

namespace Tickbook.Cli;

internal enum Colour
{
    Red,
    Yellow,
    Green,
    Dim,
}

/// <summary>
/// Colour in a line of text. A line's control characters are spelled out before it is printed, so a colour travels as a
/// Unicode noncharacter and becomes a terminal's code only afterwards.
/// </summary>
internal static class Colours
{
    private const char Red = '\uFDD0';
    private const char Yellow = '\uFDD1';
    private const char Green = '\uFDD2';
    private const char Dim = '\uFDD3';
    private const char End = '\uFDD4';

    public static string Mark(string text, Colour colour) =>
        colour switch
        {
            Colour.Red => Red + text + End,
            Colour.Yellow => Yellow + text + End,
            Colour.Green => Green + text + End,
            _ => Dim + text + End,
        };

    /// <summary>The length of the text as it is shown.</summary>
    public static int Width(string text) => text.Length - text.Count(letter => letter is >= Red and <= End);

    public static string ToTerminalCodes(string line) =>
        new StringBuilder(line)
            .Replace($"{Red}", "\e[31m")
            .Replace($"{Yellow}", "\e[33m")
            .Replace($"{Green}", "\e[32m")
            .Replace($"{Dim}", "\e[2m")
            .Replace($"{End}", "\e[0m")
            .ToString();
}
