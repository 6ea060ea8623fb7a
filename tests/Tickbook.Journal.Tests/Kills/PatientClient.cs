using System.Net;
using System.Net.Sockets;

namespace Tickbook.Journal.Tests;

/// <summary>A FIX client that outlives its connections, and recovers as the standard says: by sequence numbers alone.</summary>
internal sealed class PatientClient(string name, int seed)
{
    private const int InFlight = 40;

    private readonly Random random = new(seed);
    private readonly List<string?> sent = [];

    public string Name => name;

    public int Orders { get; private set; }

    /// <summary>Every report, once and in order.</summary>
    public List<FixText> Reports { get; } = [];

    private int Answered { get; set; }

    private int Expected { get; set; } = 1;

    /// <summary>Keeps orders in flight until the connection breaks.</summary>
    public async Task Trade(IPEndPoint venue, Action onAnswer)
    {
        try
        {
            await Run(venue, onAnswer);
        }
        catch (SocketException)
        {
            // The venue was killed.
        }
    }

    /// <summary>Enters nothing new, and returns once every order is answered and every report has come.</summary>
    public Task CatchUp(IPEndPoint venue) => Run(venue, onAnswer: null);

    private async Task Run(IPEndPoint venue, Action? onAnswer)
    {
        using var wire = await WireClient.Connect(venue, name);
        await Send(wire, "A|98=0|108=0");
        var hasAsked = false;
        while (await wire.Receive() is { } message)
        {
            Assert.True(message.Seq >= Expected || message[43] == "Y", $"A sequence number was used twice: {message}");
            Assert.Contains(message.Type, new[] { "A", "0", "2", "4", "8" });
            if (message.Type == "2")
            {
                await Resend(wire, message.Number(7));
            }

            if (message.Seq > Expected && !hasAsked)
            {
                hasAsked = true;
                await Send(wire, $"2|7={Expected}|16=0");
            }
            else if (message.Seq == Expected)
            {
                Take(message, onAnswer);
            }

            while (onAnswer is not null && Orders - Answered < InFlight)
            {
                await Send(
                    wire,
                    FixText.Order($"{++Orders}", random.Next(1, 3), random.Next(490, 500) / 100m, random.Next(1, 20))
                );
            }

            if (onAnswer is null && Orders == Answered && message.Seq < Expected && message.Type != "0")
            {
                await Send(wire, "1|112=all");
            }
            else if (message.Type == "0" && message.Seq < Expected)
            {
                return;
            }
        }
    }

    private void Take(FixText message, Action? onAnswer)
    {
        Expected = message.Type == "4" ? message.Number(36) : Expected + 1;
        if (message.Type == "8")
        {
            Reports.Add(message);
            if (message[150] != "F")
            {
                Answered++;
                onAnswer?.Invoke();
            }
        }
    }

    private Task Send(WireClient wire, string message)
    {
        sent.Add(message[0] == 'D' ? message : null);
        return wire.Send(message, sent.Count);
    }

    private async Task Resend(WireClient wire, int first)
    {
        for (var seq = first; seq <= sent.Count; seq++)
        {
            await wire.Send(WireClient.Again(sent[seq - 1] ?? $"4|123=Y|36={seq + 1}"), seq);
        }
    }
}
