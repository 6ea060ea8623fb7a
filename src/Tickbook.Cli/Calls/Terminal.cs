using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Tickbook.Cli;

/// <summary>Everything that the program knows of the world outside, so that tests can run it in process.</summary>
internal sealed record Terminal(
    Func<Stream> OpenInput,
    Stream Output,
    TextWriter Error,
    TimeProvider Clock,
    Func<string, string?> Variable
)
{
    private const int Epipe = 32;

    public static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Whether a person watches standard error, so that progress is worth showing.</summary>
    public Func<bool> IsWatched { get; init; } = () => false;

    /// <summary>Whether a person watches standard output.</summary>
    public Func<bool> IsOutputWatched { get; init; } = () => false;

    /// <summary>Whether the user's settings allow colour on a stream that a person watches.</summary>
    public bool AllowsColour => string.IsNullOrEmpty(Variable("NO_COLOR")) && Variable("TERM") != "dumb";

    /// <summary>Ends a command that runs until it is stopped. The process itself is stopped by its signals.</summary>
    public CancellationToken Stop { get; init; }

    public static Terminal OfProcess() =>
        new(
            Console.OpenStandardInput,
            StandardOutput(),
            new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true, NewLine = "\n" },
            TimeProvider.System,
            Environment.GetEnvironmentVariable
        )
        {
            IsWatched = () => !Console.IsErrorRedirected,
            IsOutputWatched = () => !Console.IsOutputRedirected,
        };

    public static bool IsClosedPipe(Exception exception) =>
        exception is AggregateException all ? all.InnerExceptions.Any(IsClosedPipe) : exception is IOException { HResult: Epipe };

    // The console's own stream hides a closed pipe, so a long run would go on after 'head' has left.
    private static Stream StandardOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!stream.CanSeek)
            {
                return stream;
            }
        }

        return Console.OpenStandardOutput();
    }
}
