using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class ValidationTests(SharedVenue shared) : GatewayTests(shared)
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
