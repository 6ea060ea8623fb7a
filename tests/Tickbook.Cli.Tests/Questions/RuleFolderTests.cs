using System.Text;

namespace Tickbook.Cli.Tests;

public sealed class RuleFolderTests : IDisposable
{
    private const string Ticks = "id,from,tick,clause\nASM,0,0.02,§1\n";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Folders_come_from_the_option_or_the_variable_and_the_last_wins()
    {
        var (fine, coarse) = (Folder("fine", Ticks), Folder("coarse", Ticks.Replace("0.02", "0.04", StringComparison.Ordinal)));
        var withVariable = new Tool { Variables = { ["TICKBOOK_RULES"] = fine + Path.PathSeparator + coarse } };
        Assert.Equal(0.02m, Tick(Tool.Default, "--rules", coarse, "--rules", fine));
        Assert.Equal(0.04m, Tick(withVariable));
        Assert.Equal(0.02m, Tick(withVariable, "--rules", fine));
        Assert.Equal(0.02m, Tick(Tool.Default, "--rules", scratch.Root));
    }

    [Fact]
    public void A_table_is_read_as_a_German_spreadsheet_saves_it()
    {
        var folder = Folder("excel", "");
        scratch.Write(
            "excel/ticks.csv",
            Encoding.Latin1.GetBytes("sep=;\r\nMy ticks\r\n\r\nID;From;Tick;Clause\r\nASM;0;0,02;§1\r\n")
        );
        Assert.Equal(0.02m, Tick(Tool.Default, "--rules", folder));
    }

    [Fact]
    public void A_faulty_folder_stops_a_question_and_is_a_finding_of_verify()
    {
        var folder = Folder("faulty", Ticks + "INN,5,0.05,§1\nUNI,0,0.01,\n");
        var (asked, verified) = (Tool.Run("tick", "ASM", "1", "--rules", folder), Tool.Run("verify", folder));
        Assert.Equal((2, 1), (asked.Status, verified.Status));
        Assert.All([asked.Error, verified.Output], said =>
            Assert.Matches(@"ticks.csv:3: gap[^\n]*\n[^\n]*ticks.csv:4: clause is missing", said)
        );
    }

    [Fact]
    public void Verify_passes_a_sound_folder_and_points_out_an_ID_that_nothing_describes()
    {
        var ran = Tool.Run("verify", Folder("sound", Ticks + "AZM,0,0.02,§1\n"), "--format", "json");
        Assert.Equal((0, true), (ran.Status, ran.Json.GetProperty("valid").GetBoolean()));
        Assert.Contains("describes AZM.", ran.Error, StringComparison.Ordinal);
    }

    private static decimal Tick(Tool tool, params string[] options) =>
        tool.Start(["tick", "ASM", "1", "--format", "json", .. options]).Json.GetProperty("tick").GetDecimal();

    private string Folder(string name, string ticks)
    {
        scratch.Write($"{name}/amendment.toml", "format = 1\ntitle = \"Mine\"\neffective = 2019-01-02\n");
        scratch.Write($"{name}/ticks.csv", ticks);
        return scratch.PathOf(name);
    }
}
