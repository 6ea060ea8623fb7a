using System.Net;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>How a server is to run.</summary>
/// <param name="DataFolder">Where the journal is, or is to be.</param>
public sealed record ServerOptions(string DataFolder)
{
    /// <summary>The venue's settings unless others are given.</summary>
    public static VenueOptions UsualVenue { get; } =
        new() { SeriesPolicy = SeriesPolicy.AllowProductAlone, MaxOpenOrders = Bounds.OpenOrders, EndedOrdersKept = 10_000 };

    /// <summary>The rules that the venue trades by and the routes answer from.</summary>
    public Rulebook Rulebook { get; init; } = Rulebook.Bundled;

    /// <summary>Where both ports listen.</summary>
    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>0 takes any free port.</summary>
    public int HttpPort { get; init; }

    /// <summary>0 takes any free port.</summary>
    public int FixPort { get; init; }

    /// <summary>The venue's time at the start. If null, the journal's clock goes on; a new journal takes the real time.</summary>
    public DateTimeOffset? Clock { get; init; }

    /// <summary>Whether the venue's clock stands still from the start.</summary>
    public bool Paused { get; init; }

    /// <summary>The real clock, at whose pace the venue's clock runs.</summary>
    public TimeProvider RealTime { get; init; } = TimeProvider.System;

    /// <summary>If set, HTTP needs it as a bearer token.</summary>
    public string? Token { get; init; }

    /// <summary>By CompID. If set, only these clients may log on.</summary>
    public IReadOnlyDictionary<string, string>? FixPasswords { get; init; }

    /// <summary>Further names that the <c>Host</c> header may give.</summary>
    public IReadOnlyList<string> HostNames { get; init; } = [];

    /// <summary>The venue's settings.</summary>
    public VenueOptions Venue { get; init; } = UsualVenue;

    /// <summary>The FIX gateway's settings. The server fills in its passwords and its log.</summary>
    public FixOptions Fix { get; init; } = new();

    /// <summary>Whether seeded participants trade in a few books.</summary>
    public bool Demo { get; init; }

    /// <summary>
    /// Whether the caller deletes the folder after the run, so that the journal may be reset and need not be synced.
    /// </summary>
    public bool Ephemeral { get; init; }

    /// <summary>
    /// Whether the start takes the time to compile an order's path, so that the first order is as quick as any.
    /// </summary>
    public bool WarmsUp { get; init; }

    /// <summary>A size at which the journal counts as full, whatever the disk has left.</summary>
    public long? JournalBytes { get; init; }

    /// <summary>Takes a note for the operator, on any thread.</summary>
    public Action<string> Say { get; init; } = _ => { };

    /// <summary>Where FIX sessions and messages, and refused or failed HTTP requests, are logged.</summary>
    public ILoggerFactory Logs { get; init; } = NullLoggerFactory.Instance;
}
