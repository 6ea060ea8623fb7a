using Tickbook.Tables;

namespace Tickbook.Cli;

/// <summary>One line on a terminal that shows how far a long run has come, and is erased at the end.</summary>
internal sealed class ProgressLine(Call call)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    private readonly TimeProvider clock = call.Terminal.Clock;
    private long lastShown = call.Terminal.Clock.GetTimestamp();
    private Stream input = Stream.Null;
    private string name = "";
    private int width;

    public void Follow(Stream? file, string fileName)
    {
        input = file ?? Stream.Null;
        name = SafeText.Shorten(Path.GetFileName(Path.TrimEndingDirectorySeparator(fileName)), 40);
    }

    public void Show(long rows)
    {
        if (clock.GetElapsedTime(lastShown) < Interval)
        {
            return;
        }

        // The line is left out where rows stream to the same terminal, as it would run into them.
        lastShown = clock.GetTimestamp();
        if (call.Terminal.IsWatched() && (call.Format == OutputFormat.Table || Console.IsOutputRedirected))
        {
            var share = input.CanSeek && input.Length > 0 ? $", {100 * input.Position / input.Length}%" : "";
            var line = $"{name}: {Count.Of(rows, "row")}{share}".PadRight(width);
            call.Terminal.Error.Write($"\r{line}");
            width = line.Length;
        }
    }

    public void Clear()
    {
        if (width > 0)
        {
            call.Terminal.Error.Write($"\r{new string(' ', width)}\r");
            width = 0;
        }
    }
}
