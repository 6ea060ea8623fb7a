using System.IO.Compression;

namespace Tickbook.Bench.Check;

/// <summary>
/// The programs and generated files that the measurements use. Each is made when it is first needed. A file is kept for later
/// runs, so delete the folder after a change to the rules.
/// </summary>
/// <param name="rows">The size of the files.</param>
/// <param name="tool">The program to measure, or null to publish the checkout.</param>
internal sealed class Workplace(int rows, string? tool)
{
    private readonly string root = FindRoot();
    private string? program = tool;

    public int Rows => rows;

    public string Folder => Path.Combine(root, "artifacts", "bench-check");

    public string Tickbook => program ??= Publish(Path.Combine(root, "src", "Tickbook.Cli"), "tickbook");

    public string Ticks => Made("ticks.csv", TickTable.Write);

    /// <summary>One row in a hundred has a finding.</summary>
    public string Orders => OrdersOfSize(rows);

    /// <summary>A third of the rows have a finding.</summary>
    public string FaultyOrders => Made($"faulty-{rows}.csv", path => new OrderFlow(spoiltOneIn: 3).Write(path, rows));

    public string Parquet => Made($"orders-{rows}.parquet", path => TickTable.ConvertToParquet(Orders, path));

    public string Packed => Made($"orders-{rows}.csv.gz", path =>
        {
            using var plain = File.OpenRead(Orders);
            using var packed = new GZipStream(File.Create(path), CompressionLevel.Optimal);
            plain.CopyTo(packed);
        });

    public string OrdersOfSize(int size) => Made($"orders-{size}.csv", path => new OrderFlow(spoiltOneIn: 100).Write(path, size));

    // The project lies outside the checkout, so that none of our build settings apply to it.
    public string PublishEmptyProgram()
    {
        var project = Directory.CreateTempSubdirectory("tickbook-bench-");
        File.WriteAllText(Path.Combine(project.FullName, "Program.cs"), "return 0;");
        File.WriteAllText(
            Path.Combine(project.FullName, "empty.csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net{Environment.Version.Major}.0</TargetFramework>
              </PropertyGroup>
            </Project>
            """
        );
        var empty = Publish(project.FullName, "empty");
        project.Delete(recursive: true);
        return empty;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder.GetFiles("*.slnx").Length == 0)
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The benchmark must run inside the checkout.");
        }

        return folder.FullName;
    }

    private string Publish(string project, string name)
    {
        Run.Of("dotnet", "publish", project, "--output", Path.Combine(Folder, name)).Expect(0);
        return Path.Combine(Folder, name, name);
    }

    // A file gets its name only when it is whole, so that an interrupted run leaves no short one.
    private string Made(string name, Action<string> write)
    {
        var path = Path.Combine(Directory.CreateDirectory(Folder).FullName, name);
        if (!File.Exists(path))
        {
            write(path + ".part");
            File.Move(path + ".part", path);
        }

        return path;
    }
}
