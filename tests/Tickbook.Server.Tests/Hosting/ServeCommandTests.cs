using Tickbook.Cli;
using Tickbook.Cli.Tests;
using static Tickbook.Testing.FixText;

namespace Tickbook.Server.Tests;

public sealed class ServeCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("--clock", "noon", "--clock is 'noon', but must be a time")]
    [InlineData("--clock", "2019-03-31T02:30", "summer time")]
    [InlineData("--listen", "everywhere", "must be an address")]
    [InlineData("--demo", "true", "takes no --data")]
    [InlineData("--ephemeral", "true", "takes no --data")]
    [InlineData("--max-open-orders", "0", "a whole number from 1")]
    [InlineData("--market-order-range", "wide", "--market-order-range: ")]
    [InlineData("--market-order-range", "NOPE=1", "NOPE")]
    [InlineData("--volatility-interruption", "10", "--volatility-interruption: ")]
    [InlineData("--drop-copy", "a/b", "without a slash")]
    [InlineData("--log-level", "loud", "one of debug, info")]
    [InlineData("--log", ".", "The log cannot be written")]
    [InlineData("--fix-passwords", "no-such-file.csv", "no-such-file.csv")]
    public void A_wrong_call_is_refused_before_anything_is_made(string option, string value, string cause)
    {
        var ran = Tool.Run("serve", "--data", scratch.PathOf("data"), "--http", "0", "--fix", "0", option, value);

        Assert.Equal(2, ran.Status);
        Assert.Contains(cause, ran.Error);
        Assert.False(Directory.Exists(scratch.PathOf("data")));
    }

    [Fact]
    public async Task A_port_in_use_and_a_folder_in_use_are_named_and_the_first_server_goes_on()
    {
        await using var venue = await TestVenue.Start();
        var (http, fix, other) = ($"{venue.Server.Http.Port}", $"{venue.Server.Fix.Port}", scratch.PathOf("data"));

        Assert.Contains($"Port {http} of 127.0.0.1 is in use. Choose another with --http", Refusal(other, http, "0"));
        Assert.Contains($"Port {fix} of 127.0.0.1 is in use. Choose another with --fix", Refusal(other, "0", fix));
        Assert.Contains("Another server is using this folder", Refusal(venue.Options.DataFolder, "0", "0"));
        Assert.Contains("cannot be the journal's folder", Refusal(scratch.Write("file", "text"), "0", "0"));
        Assert.False(Directory.Exists(other));
        Assert.Equal(201, (await venue.Http.Order("a", "buy", 5, 1)).Status);

        static string Refusal(string folder, string http, string fix) =>
            Tool.Run("serve", "--data", folder, "--http", http, "--fix", fix) is { Status: 2, Output: "" } ran ? ran.Error : "";
    }

    [Theory]
    [InlineData("comp_id,password\nA,one\nB,\"t,wo\"\n", "A=one B=t,wo")]
    [InlineData("Password;Comp ID\none;A\n", "A=one")]
    [InlineData("comp_id,password\nA,one\nA,two\n", ":3: This comp_id has a row already.")]
    [InlineData("comp_id,password\nA,\n", ":2: A password must be ASCII, and not empty.")]
    [InlineData("comp_id,password\n", ": The table names no client.")]
    [InlineData("A,one\nB,two\n", ":1: The header must name the columns comp_id and password.")]
    public void Passwords_come_from_a_table(string text, string expected)
    {
        var (path, read) = (scratch.Write("passwords.csv", text), "");
        var fault = Record.Exception(() =>
            read = string.Join(' ', PasswordFile.Read(path).Select(row => $"{row.Key}={row.Value}"))
        );

        Assert.Equal(expected, fault?.Message[path.Length..] ?? read);
    }

    [UnixFact]
    public async Task A_signal_logs_clients_out_ends_streams_and_leaves_one_file()
    {
        using var server = await ServerProcess.Start(scratch.Root);
        using var client = await WireClient.Connect(server.Fix, "A");
        await client.Ask("A|98=0|108=30", "A");
        await client.Ask(Order("a", 1, 5, 10), "8|150=0");
        var events = await server.Http.Events("after=0");
        server.Signal("TERM");

        await client.Expect("5|58=The venue is stopping.");
        await client.Send("5");
        Assert.Null(await client.Receive());
        Assert.InRange(await events.CountAsync(), 0, 1);
        Assert.Equal(0, (await server.Ended()).Status);
        Assert.Equal(["journal.db", "journal.lock"], Directory.GetFiles(scratch.Root).Select(Path.GetFileName).Order());
    }

    [UnixFact]
    public async Task An_ephemeral_server_takes_its_options_starts_without_a_trace_of_its_warm_up_and_leaves_nothing()
    {
        using var server = await ServerProcess.Start(
            folder: null,
            shell: null,
            "--paused",
            "--strict-series",
            "--max-open-orders",
            "1"
        );

        Assert.Contains("tickbook_events_total{event=\"accepted\"} 0", (await server.Http.Get("metrics")).Text);
        Assert.Equal("201 1", (await server.Http.Order("a", "buy", 5, 1)).Show("number"));
        Assert.Equal("422 TOO_MANY_ORDERS", (await server.Http.Order("b", "buy", 5, 1)).Show("codes"));
        Assert.Equal("200 2019-05-20T10:00:00+02:00 True", (await server.Http.Send("POST", "api/reset")).Show("time paused"));
        var alone = new { id = "a", product = "ASM", side = "buy", price = 5, quantity = 1 };
        Assert.Equal("422 SERIES_INCOMPLETE", (await server.Http.Post("api/orders", alone)).Show("codes"));
        server.Signal("TERM");

        Assert.Equal(0, (await server.Ended()).Status);
        Assert.False(Directory.Exists(server.Folder));
    }

    [UnixFact]
    public async Task A_write_that_the_system_refuses_stops_the_program_with_a_message_and_loses_nothing()
    {
        // Files may grow to 1,000 blocks. The runtime maps its code through a file too, unless it is told not to.
        using var server = await ServerProcess.Start(
            scratch.PathOf("data"),
            "export DOTNET_EnableWriteXorExecute=0; ulimit -f 1000"
        );
        var acknowledged = 0;
        while (await server.Http.Order($"o{acknowledged}", "buy", 5, 1) is { Status: 201 } && acknowledged < 10_000)
        {
            acknowledged++;
        }

        var (status, error) = await server.Ended();
        Assert.Equal(2, status);
        Assert.Contains("The disk is full or failing", error);
        Assert.DoesNotContain("   at ", error);

        await using var venue = await TestVenue.Start(options => options with { DataFolder = scratch.PathOf("data") });
        Assert.Equal([$"{acknowledged}"], (await venue.Http.Get($"api/book?{Api.Book}")).Rows("bids", "orders"));
    }
}
