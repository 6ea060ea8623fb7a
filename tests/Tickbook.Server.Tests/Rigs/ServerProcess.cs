using System.Diagnostics;
using System.Net;
using System.Text.Json;

namespace Tickbook.Testing;

/// <summary>The real program, serving on free ports.</summary>
internal sealed class ServerProcess(Process process, Task<string> error, JsonElement banner) : IDisposable
{
    public Api Http { get; } = new(new Uri(banner.Show("http")));

    public IPEndPoint Fix { get; } = IPEndPoint.Parse(banner.Show("fix"));

    /// <param name="folder">The data folder.</param>
    /// <param name="shell">A line for the shell to run first, such as a limit.</param>
    public static async Task<ServerProcess> Start(string folder, string? shell = null)
    {
        string[] program =
        [
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            Path.Combine(AppContext.BaseDirectory, "tickbook.dll"),
            "serve",
            "--data",
            folder,
            "--http",
            "0",
            "--fix",
            "0",
            "--clock",
            "2019-05-20T10:00",
            "--format",
            "json",
        ];
        var start = shell is null
            ? new ProcessStartInfo(program[0], program[1..])
            : new("sh", ["-c", $"{shell}; exec \"$@\"", "sh", .. program]);
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);

        // A killed runtime would leave its diagnostic sockets behind.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        var banner = await process.StandardOutput.ReadLineAsync().WaitAsync(Patience.Limit);
        return new ServerProcess(
            process,
            error,
            JsonSerializer.Deserialize<JsonElement>(banner ?? throw new IOException(await error))
        );
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Signal(string name) => Process.Start("sh", ["-c", $"kill -{name} {process.Id}"]).WaitForExit();

    public async Task<(int Status, string Error)> Ended()
    {
        await process.WaitForExitAsync().WaitAsync(Patience.Limit);
        return (process.ExitCode, await error);
    }

    public void Dispose()
    {
        Kill();
        Http.Dispose();
        process.Dispose();
    }
}

internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs signals and a POSIX shell." : null;
}
