using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Tickbook.Fix;

/// <summary>How the FIX gateway is to run.</summary>
public sealed record FixOptions
{
    /// <summary>By CompID. If set, only these clients may log on.</summary>
    public IReadOnlyDictionary<string, string>? Passwords { get; init; }

    /// <summary>Whether every client's orders are cancelled when its connection ends. A Logon can also ask for that.</summary>
    public bool CancelOnDisconnect { get; init; }

    /// <summary>The CompIDs that get a copy of every report, and cannot trade.</summary>
    public IReadOnlyCollection<string> DropCopyClients { get; init; } = [];

    /// <summary>
    /// Whether a tag that neither FIX 4.4 nor the venue defines for a message is rejected, rather than ignored.
    /// </summary>
    public bool StrictTags { get; init; }

    /// <summary>Where the gateway logs.</summary>
    public ILoggerFactory Logs { get; init; } = NullLoggerFactory.Instance;
}
