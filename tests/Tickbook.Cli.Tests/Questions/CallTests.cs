namespace Tickbook.Cli.Tests;

public sealed class CallTests
{
    public static TheoryData<string> Commands => [.. TickbookCommand.Root().Subcommands.Select(command => command.Name)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Help_shows_an_example_that_parses(string command)
    {
        var ran = Tool.Run(command, "--help");
        var examples = ran
            .Lines.SkipWhile(line => line != "Example:")
            .Where(line => line.StartsWith("  tickbook ", StringComparison.Ordinal))
            .ToList();
        Assert.Equal(0, ran.Status);
        Assert.Contains(examples, example => example.StartsWith($"  tickbook {command}", StringComparison.Ordinal));
        Assert.All(examples, example =>
            Assert.Empty(TickbookCommand.Root().Parse(example["  tickbook ".Length..].Split(" >")[0]).Errors)
        );
    }

    [Theory]
    [InlineData("prodct ASM", "Did you mean product?")]
    [InlineData("tick ASM", "PRICE")]
    [InlineData("tick ASM 5,03", "PRICE is '5,03'")]
    [InlineData("tick ASM 1e30", "below ten billion")]
    [InlineData("tick ASM 5 --on 2019-02-30", "--on is '2019-02-30'")]
    [InlineData("tick ASM 5 --format xml", "one of table, csv, json")]
    [InlineData("tick ASM 5 --chanel tes", "Did you mean --channel?")]
    [InlineData("tick ASM 5 --rules nowhere", "nowhere: no such folder")]
    [InlineData("strikes ASM --expiry 2020-13 --from 1 --to 2", "--expiry is '2020-13'")]
    [InlineData("strikes ASM --expiry 2020-03 --from 2 --to 1", "is empty")]
    [InlineData("strikes ASM --expiry 2020-03 --from 0 --to 9999999999", "limit of 100000")]
    [InlineData("interval MSTF --settlement 150 --margin=-1", "0 or more")]
    [InlineData("verify nowhere", "no such folder")]
    public void A_wrong_call_is_refused_in_one_line(string call, string expected)
    {
        var ran = Tool.Ask(call);
        Assert.Equal((2, ""), (ran.Status, ran.Output));
        Assert.Contains(expected, Assert.Single(ran.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    [Fact]
    public void Control_characters_in_an_argument_are_spelled_out() =>
        Assert.Contains(@"\u001b[2J", Tool.Run("product", "\u001b[2J").Error, StringComparison.Ordinal);
}
