using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class ValidationTests(GatewayFixture shared) : GatewayTests(shared)
{
    [Theory]
    [InlineData("0|999=x", "3|371=999|373=0")]
    [InlineData("0|0=x", "3|371=0|373=0")]
    [InlineData("0|-1=x", "3|371=-1|373=0")]
    [InlineData("0|55=ASM", "3|371=55|373=2")]
    [InlineData("1|112=x|44=5", "3|371=44|373=2")]
    [InlineData("1|112=x|5000=mine", "0|112=x")]
    [InlineData("ZZ", "3|373=11")]
    [InlineData("AD|568=x|569=0", "j|45=2|372=AD|380=3")]
    [InlineData($"c|320=x|321=0|{Series}|454=0", "d|323=1")]
    public async Task A_message_is_held_to_the_dictionary_and_counted(string message, string answer)
    {
        await A.Ask(message, answer);
        await A.ExpectNothing();
    }

    [Fact]
    public async Task No_mutation_of_a_request_jams_the_session_or_draws_an_invalid_answer()
    {
        string[] requests =
        [
            Order("a", 1, 5, 1, "|59=6|432=20190521|453=1|448=X|452=1"),
            Spread("s", 1, -2, 1),
            Replace("r", "a", 1, 4, 2),
            Cancel("c", "a"),
            Status("a"),
            Block("t", 5, "|20001=150|20002=10%"),
            $"q|11=q|530=1|{Series}|{Time}",
            $"AF|584=s|585=1|{Series}",
            $"c|320=r|321=0|{Series}",
            "x|320=r|559=0|55=FDAX",
            $"V|262=m|263=0|264=2|267=1|269=0|146=1|{Series}",
        ];
        int[] tags = [0, 1, 15, 38, 44, 48, 54, 55, 99, 167, 168, 200, 202, 206, 461, 541, 552, 555, 610, 1385, 28744, 31625];
        string[] values = ["", "0", "1", "2", "-1", "x", "1e3", "[N/A]", "MLEG", "000101", "99991231", new string('9', 28)];
        var random = new Random(14);
        for (var round = 0; round < 1500; round++)
        {
            var fields = Pick(requests).Replace("11=a", $"11={round}").Split('|').ToList();
            var at = random.Next(1, fields.Count);
            fields[at] = random.Next(3) switch
            {
                0 => $"{fields[at].Split('=')[0]}={Pick(values)}",
                1 => $"{fields[at]}|{Pick(tags)}={Pick(values)}",
                _ => $"{Pick(tags)}={Pick(values)}",
            };
            await A.Send(string.Join('|', fields));
        }

        await A.Send("1|112=end");
        for (var answer = await A.Receive(); answer?[112] != "end"; answer = await A.Receive())
        {
            Assert.NotNull(answer);
            Assert.False(answer.Type is "2" or "5", $"The session was disturbed: {answer}");
            Assert.Null(InboundMessage.Parse(answer.ToString().Replace('|', '\u0001'), strictTags: true).Fault);
        }

        T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
    }

    [Fact]
    public async Task Bytes_beyond_ASCII_come_back_as_they_were_sent() =>
        await A.Ask(Order("olÃ©", 1, 5, 1), "8|11=olÃ©|150=0");

    [Fact]
    public async Task A_FIX_message_inside_XmlData_is_not_carried_out()
    {
        var inner = A.Frame(Order("inner", 1, 5, 1), 3).Replace('\u0001', '|');
        await A.Send($"n|212={inner.Length}|213={inner}");

        await A.ExpectNothing();
    }

    [Theory]
    [InlineData(11)]
    [InlineData(1)]
    public async Task A_name_that_is_too_long_is_told_the_limit(int tag)
    {
        var order = Order("short", 1, 5, 1, "|1=short").Replace($"|{tag}=short", $"|{tag}={new string('x', 65)}");

        Assert.Contains("must be 1 to 64 characters", (await A.Ask(order, $"3|371={tag}|373=5"))[58]);
    }

    [Fact]
    public async Task With_strict_tags_only_the_standards_and_the_venues_own_are_taken()
    {
        await using var venue = await TestVenue.Start(options => options with { Fix = new FixOptions { StrictTags = true } });
        using var client = await venue.LogOn("A", "|8013=N");

        await client.Ask("0|5000=mine", "3|371=5000|373=0");
        await client.Ask(Order("a", 1, 5, 1, "|1028=N"), "3|371=1028|373=0");
        await client.Ask(Order("a", 1, 5, 1, "|112=x"), "3|371=112|373=2");
        await client.Ask(Order("a", 1, 5, 1, "|28744=1"), "8|150=0");
    }
}
