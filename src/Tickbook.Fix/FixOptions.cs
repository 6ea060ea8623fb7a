using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Tickbook.Fix;

/// <summary>How the FIX gateway is to run.</summary>
internal sealed record FixOptions
{
    /// <summary>By CompID. If set, only these clients may log on.</summary>
    public IReadOnlyDictionary<string, string>? Passwords { get; init; }

    /// <summary>Where the gateway logs.</summary>
    public ILoggerFactory Logs { get; init; } = NullLoggerFactory.Instance;

    /// <summary>Takes a line for the operator, on any thread.</summary>
    public Action<string> Say { get; init; } = _ => { };
}
