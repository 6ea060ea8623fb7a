using System.Diagnostics;

namespace Tickbook.Bench.Check;

/// <summary>One run of a program, from its start to its exit. Its output is read through a pipe and dropped.</summary>
internal sealed record Run(string Command, int Status, double Seconds, string Error, long PeakBytes)
{
    public static Run Of(string program, params string[] arguments) => Of(watchMemory: false, program, arguments);

    /// <summary>Watching takes time of its own, so such a run's seconds are not reported.</summary>
    public static Run Of(bool watchMemory, string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        var error = process.StandardError.ReadToEndAsync();
        var peak = watchMemory ? Task.Run(() => Peak(process)) : Task.FromResult(0L);
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        return new Run(
            $"{program} {string.Join(' ', arguments)}",
            process.ExitCode,
            clock.Elapsed.TotalSeconds,
            error.Result,
            peak.Result
        );
    }

    public static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted[sorted.Count / 2];
    }

    public Run Expect(int status) =>
        Status == status ? this : throw new InvalidOperationException($"{Command} exited with {Status}. {Error}");

    // The system forgets a process's high-water mark when it exits, so it is read until then.
    private static long Peak(Process process)
    {
        long peak = 0;
        try
        {
            for (; !process.HasExited; Thread.Sleep(2))
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
        }
        catch (InvalidOperationException)
        {
            // It exited between the two questions.
        }

        return peak;
    }
}
