using Tickbook.Bench.Check;

// dotnet run -c Release --project bench/Tickbook.Bench.Check [-- PART...]
var parts = new Dictionary<string, Action<Workplace>>
{
    ["prepare"] = workplace => workplace.Prepare(),
    ["speed"] = Speed.AgainstDuckDb,
    ["gzip"] = Speed.WithGzip,
    ["reports"] = Speed.OfOtherReports,
    ["memory"] = Memory.AtTwoSizes,
    ["start"] = StartUp.AgainstAnEmptyProgram,
    ["library"] = _ => OneOrder.InTheLibrary(),
};
if (args.Except(parts.Keys).Any())
{
    Console.Error.WriteLine(
        $"The parts are {string.Join(", ", parts.Keys)}. All run unless some are named; the others need what 'prepare' leaves."
    );
    return 2;
}

var workplace = new Workplace();
Console.WriteLine($"{Environment.ProcessorCount} cores, .NET {Environment.Version}, files in {workplace.Folder}");
foreach (var part in args.Length > 0 ? args : [.. parts.Keys])
{
    parts[part](workplace);
}

return 0;
