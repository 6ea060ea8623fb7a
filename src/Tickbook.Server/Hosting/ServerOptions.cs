using System.Net;

namespace Tickbook.Server;

/// <summary>How a server is to run. A port of 0 takes any free one.</summary>
/// <param name="DataFolder">Where the journal is, or is to be.</param>
internal sealed record ServerOptions(string DataFolder)
{
    public Rulebook Rulebook { get; init; } = Rulebook.Bundled;

    public IPAddress Address { get; init; } = IPAddress.Loopback;

    public int HttpPort { get; init; }

    public int FixPort { get; init; }

    /// <summary>The venue's time at the start. If null, the journal's clock goes on; a new journal takes the real time.</summary>
    public DateTimeOffset? Clock { get; init; }

    /// <summary>The real clock, at whose pace the venue's runs.</summary>
    public TimeProvider RealTime { get; init; } = TimeProvider.System;

    /// <summary>If set, HTTP needs it as a bearer token.</summary>
    public string? Token { get; init; }

    /// <summary>By CompID. If set, only these clients may log on.</summary>
    public IReadOnlyDictionary<string, string>? FixPasswords { get; init; }

    /// <summary>Further names that the <c>Host</c> header may give.</summary>
    public IReadOnlyList<string> HostNames { get; init; } = [];

    public bool AllowIrregularStrikes { get; init; }

    public bool Demo { get; init; }

    /// <summary>A size at which the journal counts as full, whatever the disk has left.</summary>
    public long? JournalBytes { get; init; }

    /// <summary>Takes a line for the operator, on any thread.</summary>
    public Action<string> Say { get; init; } = _ => { };
}
