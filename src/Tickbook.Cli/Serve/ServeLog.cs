using System.CommandLine;
using Microsoft.Extensions.Logging;
using Tickbook.Server;
using Tickbook.Tables;

namespace Tickbook.Cli;

/// <summary>The log of <c>serve</c>: on standard error, or appended to a file.</summary>
internal sealed class ServeLog : IDisposable
{
    private static readonly (string Word, LogLevel Level)[] Levels =
    [
        ("debug", LogLevel.Debug),
        ("info", LogLevel.Information),
        ("warning", LogLevel.Warning),
        ("error", LogLevel.Error),
        ("none", LogLevel.None),
    ];

    private readonly Action<string> say;
    private readonly LineLog lines;
    private StreamWriter? file;

    /// <exception cref="IOException">The file cannot be written.</exception>
    public ServeLog(Call call, ServerOptions options)
    {
        var path = call.Text("--log");
        var word = call.Text("--log-level") ?? (path is null ? "info" : "debug");
        var level = Levels[OptionText.Choice("--log-level", word, [.. Levels.Select(known => known.Word)])].Level;
        say = options.Say;
        file = path is null ? null : Open(path);
        lines = new LineLog(path is null ? say : Append, level, options);
    }

    public ILoggerFactory Logs => lines;

    public static void AddOptionsTo(Command command)
    {
        command.Add(
            CommonOptions.Text("--log", "FILE", "Append the log to a file, with every FIX message, in place of standard error")
        );
        command.Add(
            CommonOptions.Text(
                "--log-level",
                "LEVEL",
                "debug (every FIX message), info (logons and logouts), warning, error or none"
            )
        );
    }

    public void Dispose()
    {
        lines.Dispose();
        file?.BaseStream.Dispose();
    }

    private static StreamWriter Open(string path)
    {
        try
        {
            var options = new FileStreamOptions { Mode = FileMode.Append, Access = FileAccess.Write, BufferSize = 0 };
            return new StreamWriter(path, options) { AutoFlush = true, NewLine = "\n" };
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new IOException($"The log cannot be written to {SafeText.Quote(path)}. {fault.Message}");
        }
    }

    private void Append(string line)
    {
        try
        {
            file?.WriteLine(line);
        }
        catch (IOException fault)
        {
            file?.BaseStream.Dispose();
            file = null;
            say($"Note: The log's file cannot be written, so the server goes on without a log. {fault.Message}");
        }
    }
}
