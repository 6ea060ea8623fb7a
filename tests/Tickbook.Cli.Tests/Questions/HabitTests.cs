using System.Diagnostics;

namespace Tickbook.Cli.Tests;

/// <summary>What users expect of any program: an output file, help, completion and colour.</summary>
public sealed class HabitTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    [Theory]
    [InlineData("answer.csv", null, "csv")]
    [InlineData("answer.JSON", null, "json")]
    [InlineData("answer.txt", null, "table")]
    [InlineData("answer.csv", "json", "json")]
    [InlineData("answer.dat", "csv", "csv")]
    public void An_output_file_takes_the_format_of_its_extension_unless_one_is_given(string name, string? given, string expected)
    {
        var path = Path.Combine(scratch.Root, name);
        var ran = Tool.Run(["tick", "ASM", "5", "-o", path, .. given is null ? [] : new[] { "--format", given }]);
        Assert.Equal((0, ""), (ran.Status, ran.Output));
        Assert.Equal(Tool.Ask($"tick ASM 5 --format {expected}").Output, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("check FILE -o FILE", "would be read as part of")]
    [InlineData("check FOLDER -o FILE", "would be read as part of")]
    [InlineData("tick ASM five --output FILE", "PRICE is 'five'")]
    [InlineData("tick ASM 5 -o FILE.xlsx", "No format has the extension")]
    [InlineData("tick ASM 5 -o FOLDER", "must be the name of a file")]
    public void A_refused_call_leaves_the_output_file_whole(string call, string expected)
    {
        const string Orders = "time,product,price\n2019-05-20,ASM,5\n";
        var path = scratch.Write("orders.csv", Orders);
        var ran = Tool.Run([.. call.Split(' ').Select(word => word.Replace("FILE", path).Replace("FOLDER", scratch.Root))]);
        Assert.Equal(2, ran.Status);
        Assert.Contains(expected, ran.Error, StringComparison.Ordinal);
        Assert.Equal(Orders, File.ReadAllText(path));
    }

    [Fact]
    public void Help_is_also_a_command()
    {
        Assert.Equal(Tool.Ask("check --help"), Tool.Ask("help check"));
        Assert.Equal(Tool.Ask("--help"), Tool.Ask("help"));
        Assert.Contains("Did you mean check?", Tool.Ask("help chekc").Error, StringComparison.Ordinal);
    }

    [BashTheory]
    [InlineData("pro", "product products")]
    [InlineData("help str", "strikes")]
    [InlineData("tick ASM 5 --ch", "--channel")]
    [InlineData("tick ASM 5 --channel t", "tes")]
    [InlineData("check --format j", "json")]
    [InlineData("check ord", "")]
    public async Task Bash_completes_commands_options_and_values(string typed, string expected)
    {
        var script = scratch.Write("completion.sh", Tool.Ask("completion bash").Output);
        var call = $"source '{script}'; COMP_WORDS=(tickbook {typed}); COMP_CWORD={typed.Split(' ').Length}; _tickbook";
        call += "; echo ${COMPREPLY[*]}";
        using var bash = Process.Start(
            new ProcessStartInfo(BashTheoryAttribute.Bash, ["-c", call]) { RedirectStandardOutput = true }
        )!;
        Assert.Equal(expected, (await bash.StandardOutput.ReadToEndAsync()).Trim());
    }

    [Theory]
    [InlineData(true, "", true)]
    [InlineData(true, "1", false)]
    [InlineData(false, "", false)]
    public void Colour_is_for_a_terminal_without_NO_COLOR(bool isTerminal, string noColor, bool expected)
    {
        var ran = new Tool { IsTerminal = isTerminal, Variables = { ["NO_COLOR"] = noColor } }.Start("tick", "ASM", "5.03");
        Assert.Contains(expected ? ": \e[31mnot valid\e[0m." : ": not valid.", ran.Output, StringComparison.Ordinal);
        Assert.Equal(expected, ran.Output.Contains('\e', StringComparison.Ordinal));
    }

    public void Dispose() => scratch.Dispose();

    private sealed class BashTheoryAttribute : TheoryAttribute
    {
        public const string Bash = "/bin/bash";

        public BashTheoryAttribute() => Skip = Prerequisite.SkipUnless(File.Exists(Bash), "Needs bash.");
    }
}
