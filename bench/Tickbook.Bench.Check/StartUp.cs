namespace Tickbook.Bench.Check;

internal static class StartUp
{
    private const int Rounds = 31;

    public static void AgainstAnEmptyProgram(Workplace workplace)
    {
        var emptyProgram = workplace.PublishEmptyProgram();
        var rounds = Enumerable
            .Range(0, Rounds)
            .Select(_ =>
                (
                    Empty: Run.Of(emptyProgram).Expect(0).Seconds,
                    Tick: Run.Of(workplace.Tickbook, "tick", "ASM", "5.05", "--on", "2019-05-20").Expect(0).Seconds
                )
            )
            .ToList();
        var (empty, tick) = (Run.Median(rounds.Select(round => round.Empty)), Run.Median(rounds.Select(round => round.Tick)));
        Console.WriteLine($"\nStart-up, median of {Rounds} in turn");
        Console.WriteLine($"  an empty program  {1000 * empty:F0} ms");
        Console.WriteLine($"  tickbook tick     {1000 * tick:F0} ms, {tick / empty:F1} times as long");
    }
}
