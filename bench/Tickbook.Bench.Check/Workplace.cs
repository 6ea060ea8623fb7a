using System.IO.Compression;

namespace Tickbook.Bench.Check;

/// <summary>The published programs and generated files that the measurements use.</summary>
internal sealed class Workplace
{
    public const int ManyRows = 10_000_000;
    public const int FewerRows = 1_000_000;

    private readonly string root = FindRoot();

    public string Folder => Path.Combine(root, "artifacts", "bench-check");

    public string Tickbook => Path.Combine(Folder, "tickbook", "tickbook");

    public string EmptyProgram => Path.Combine(Folder, "empty", "empty");

    public string Ticks => Path.Combine(Folder, "ticks.csv");

    public string Packed => Orders(ManyRows) + ".gz";

    public string Orders(int rows) => Path.Combine(Folder, $"orders-{rows}.csv");

    public void Prepare()
    {
        Publish(Path.Combine(root, "src", "Tickbook.Cli"), Tickbook);
        PublishEmptyProgram();
        TickTable.Write(Ticks);
        WriteOrders(FewerRows);
        WriteOrders(ManyRows);
        using var plain = File.OpenRead(Orders(ManyRows));
        using var packed = new GZipStream(File.Create(Packed), CompressionLevel.Optimal);
        plain.CopyTo(packed);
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

    private static void Publish(string project, string program) =>
        Run.Of("dotnet", "publish", project, "--output", Path.GetDirectoryName(program)!).Expect(0);

    // Outside the checkout, so that none of our build settings apply to it.
    private void PublishEmptyProgram()
    {
        var project = Directory.CreateTempSubdirectory("tickbook-bench-");
        File.WriteAllText(Path.Combine(project.FullName, "Program.cs"), "return 0;");
        File.WriteAllText(
            Path.Combine(project.FullName, "empty.csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net{Environment.Version.Major}.0</TargetFramework></PropertyGroup>
            </Project>
            """
        );
        Publish(project.FullName, EmptyProgram);
        project.Delete(recursive: true);
    }

    private void WriteOrders(int rows)
    {
        using var file = new StreamWriter(Orders(rows)) { NewLine = "\n" };
        var flow = new OrderFlow();
        file.WriteLine("id,time,product,expiry,strike,put_call,version,side,price,quantity,channel,settlement,margin,account");
        for (var row = 1; row <= rows; row++)
        {
            var order = flow.Next();
            var right = order.Strike is null ? "" : flow.OneOf("C", "P");
            file.WriteLine(
                $"{row},{order.Day:yyyy-MM-dd} {order.Time:HH:mm:ss},{order.Product},{order.Expiry},{order.Strike},{right},0,{flow.OneOf("buy", "sell")},"
                    + $"{order.Price},{order.Quantity},{order.Channel.Name()},{order.Market?.Settlement},{order.Market?.Margin},{flow.OneOf("A1", "P1", "M1")}"
            );
        }
    }
}
