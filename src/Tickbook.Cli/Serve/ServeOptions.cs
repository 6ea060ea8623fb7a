using System.CommandLine;
using System.Globalization;
using System.Net;
using Tickbook.Server;
using Tickbook.Tables;

namespace Tickbook.Cli;

/// <summary>The options of <c>serve</c>, and what they mean to the server.</summary>
internal static class ServeOptions
{
    private const string DefaultFolder = "tickbook-data";
    private const string DefaultHttpPort = "8080";
    private const string DefaultFixPort = "9878";

    public static void AddTo(Command command)
    {
        command.Add(CommonOptions.Text("--data", "DIR", $"The journal's folder; ./{DefaultFolder} unless given"));
        command.Add(
            CommonOptions.Text("--http", "PORT", $"The port for HTTP and the page; {DefaultHttpPort} unless given, 0 for any")
        );
        command.Add(CommonOptions.Text("--fix", "PORT", $"The port for FIX 4.4; {DefaultFixPort} unless given, 0 for any"));
        command.Add(CommonOptions.Text("--clock", "TIME", "The venue's time at the start: Frankfurt's, unless it has an offset"));
        command.Add(new Option<bool>("--demo") { Description = "Fill a few books with seeded orders, in a temporary journal" });
        command.Add(new Option<bool>("--allow-irregular-strikes") { Description = "Take orders whose strike is off the grid" });
        command.Add(
            CommonOptions.Text("--listen", "ADDRESS", "127.0.0.1 unless given. Others need TICKBOOK_TOKEN and --fix-passwords")
        );
        command.Add(
            CommonOptions.Text("--fix-passwords", "FILE", "A table of comp_id and password. Only these clients may log on")
        );
        command.Add(
            new Option<string[]>("--host-name")
            {
                HelpName = "NAME",
                Description = "A name under which HTTP clients reach the server. Repeatable",
                Arity = ArgumentArity.OneOrMore,
            }
        );
    }

    public static ServerOptions Read(Call call)
    {
        if (call.Arguments.GetValue<bool>("--demo") && call.Text("--data") is not null)
        {
            throw new WrongCallException("--demo keeps a temporary journal of its own, so it takes no --data.");
        }

        var error = new Lock();
        return new ServerOptions(Folder(call.Text("--data") ?? DefaultFolder))
        {
            Address = call.Text("--listen") is { } address ? Address(address) : IPAddress.Loopback,
            HttpPort = Port("--http", call.Text("--http") ?? DefaultHttpPort),
            FixPort = Port("--fix", call.Text("--fix") ?? DefaultFixPort),
            Clock = call.Text("--clock") is { } time ? ClockText.Parse("--clock", time) : null,
            FixPasswords = call.Text("--fix-passwords") is { } file ? PasswordFile.Read(file) : null,
            RealTime = call.Terminal.Clock,
            Token = call.Terminal.Variable("TICKBOOK_TOKEN") is { Length: > 0 } token ? token : null,
            HostNames = call.Arguments.GetValue<string[]>("--host-name") ?? [],
            AllowIrregularStrikes = call.Arguments.GetValue<bool>("--allow-irregular-strikes"),
            Demo = call.Arguments.GetValue<bool>("--demo"),
            Rulebook = call.Rulebook,
            Say = line =>
            {
                lock (error)
                {
                    call.Say(line);
                }
            },
        };
    }

    private static string Folder(string text) =>
        string.IsNullOrWhiteSpace(text) ? throw OptionText.Wrong("--data", text, "a folder") : text;

    private static int Port(string name, string text) =>
        ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var port)
            ? port
            : throw OptionText.Wrong(name, text, "a port from 0 to 65535");

    private static IPAddress Address(string text) =>
        text == "localhost" ? IPAddress.Loopback
        : IPAddress.TryParse(text, out var address) ? address
        : throw OptionText.Wrong("--listen", text, "an address like 127.0.0.1");
}
