using System.Diagnostics;

namespace Tickbook.Fix.Tests;

/// <summary>
/// A client on the C++ QuickFIX, with every check of its dictionary on. Any Reject that it sends fails the test.
/// </summary>
internal sealed class OtherEngine : IDisposable
{
    private static readonly Lazy<string> Driver = new(Build);

    private readonly ScratchFolder scratch = new();
    private readonly Process process;

    public OtherEngine(string client, int port)
    {
        // Debian ships the engine without dictionaries. This is the standard's, as the QuickFIXn.FIX44 package has it.
        using var dictionary = new StreamReader(typeof(Fix44).Assembly.GetManifestResourceStream("FIX44.xml")!);
        var settings = scratch.Write(
            "client.cfg",
            $"""
            [DEFAULT]
            ReconnectInterval=1
            [SESSION]
            ConnectionType=initiator
            BeginString=FIX.4.4
            SenderCompID={client}
            TargetCompID=TICKBOOK
            SocketConnectHost=127.0.0.1
            SocketConnectPort={port}
            SocketNodelay=Y
            HeartBtInt=120
            LogonTimeout=90
            StartTime={DateTime.UtcNow.AddHours(-1):HH:mm:ss}
            EndTime={DateTime.UtcNow.AddHours(1):HH:mm:ss}
            UseDataDictionary=Y
            DataDictionary={scratch.Write("FIX44.xml", dictionary.ReadToEnd())}
            ValidateUserDefinedFields=Y
            ValidateFieldsOutOfOrder=Y
            """
        );
        process = Process.Start(
            new ProcessStartInfo(Driver.Value, [settings]) { RedirectStandardInput = true, RedirectStandardOutput = true }
        )!;
    }

    public static string? Missing =>
        Prerequisite.SkipUnless(
            Prerequisite.FindOnPath("g++") is not null && File.Exists("/usr/include/quickfix/Session.h"),
            "Needs g++ and the C++ QuickFIX: apt-get install g++ libquickfix-dev."
        );

    /// <summary>The session messages so far, such as <c>in 2</c> for a ResendRequest by the venue.</summary>
    public List<string> Admin { get; } = [];

    /// <summary>A message, or <c>forget</c> to lose all that it has received.</summary>
    public void Send(string line) => process.StandardInput.WriteLine(line);

    public Task<FixText> Ask(string message, string expected)
    {
        Send(message);
        return Expect(expected);
    }

    /// <summary>The next message that is not the session's own.</summary>
    public async Task<FixText> Expect(string expected)
    {
        FixText? message;
        while ((message = await Next()) is null or { Type: "0" or "1" or "2" or "4" or "5" or "A" }) { }

        return message.Is(expected);
    }

    public async Task LoggedOn()
    {
        while (await Next() is not null) { }
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        scratch.Dispose();
    }

    private static string Build()
    {
        var (source, program) = (
            Repository.PathOf("tests/Tickbook.Fix.Tests/OtherEngine/driver.cpp"),
            Path.Combine(AppContext.BaseDirectory, "fix-driver")
        );
        if (File.GetLastWriteTimeUtc(program) < File.GetLastWriteTimeUtc(source))
        {
            using var compiler = Process.Start(
                new ProcessStartInfo("g++", ["-std=c++14", "-w", source, "-o", program, "-lquickfix", "-pthread"])
                {
                    RedirectStandardError = true,
                }
            )!;
            var complaints = compiler.StandardError.ReadToEnd();
            compiler.WaitForExit();
            Assert.True(compiler.ExitCode == 0, complaints);
        }

        return program;
    }

    // Null for the line that says that the session is logged on.
    private async Task<FixText?> Next()
    {
        var line = await process.StandardOutput.ReadLineAsync().WaitAsync(Patience.Limit)
            ?? throw new IOException("The driver has ended.");
        if (line.Split(' ', 2) is not [var way, var text])
        {
            return null;
        }

        var message = new FixText(text);
        Assert.False(way == "out" && message.Type == "3", $"The other engine rejected a message: {text}");
        Admin.Add($"{way} {message.Type}");
        return message;
    }
}

internal sealed class OtherEngineFactAttribute : FactAttribute
{
    public OtherEngineFactAttribute() => Skip = OtherEngine.Missing;
}
