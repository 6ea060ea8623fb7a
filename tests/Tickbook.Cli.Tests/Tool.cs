using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Time.Testing;

namespace Tickbook.Cli.Tests;

/// <summary>What a run of the program left behind.</summary>
internal sealed record Ran(int Status, string Output, string Error)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);

    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>Runs the program in process, on a clock that stands at noon of 2019-12-02.</summary>
internal sealed record Tool
{
    public static Tool Default { get; } = new();

    public byte[] Input { get; init; } = [];

    public TimeProvider Clock { get; init; } = new FakeTimeProvider(new DateTimeOffset(2019, 12, 2, 11, 0, 0, TimeSpan.Zero));

    public Dictionary<string, string> Variables { get; init; } = [];

    /// <summary>Whether standard output is a terminal.</summary>
    public bool IsTerminal { get; init; }

    public static Ran Run(params string[] arguments) => Default.Start(arguments);

    /// <summary>A call whose arguments hold no spaces.</summary>
    public static Ran Ask(string line) => Run(line.Split(' '));

    public static Ran Pipe(string input, params string[] arguments) =>
        new Tool { Input = Encoding.UTF8.GetBytes(input) }.Start(arguments);

    public Ran Start(params string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(() => new MemoryStream(Input), output, error, Clock, Variables.GetValueOrDefault)
        {
            IsOutputWatched = () => IsTerminal,
        };
        var status = TickbookCommand.Run(arguments, terminal);
        return new Ran(status, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
