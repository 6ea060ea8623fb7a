namespace Tickbook.Venue;

/// <summary>What is traded. Each series has a book of its own.</summary>
/// <param name="Product">Eurex's product ID, in any case.</param>
/// <param name="Expiry">The contract. Its month and its last trading day name the same one.</param>
/// <param name="Strike">An option's exercise price.</param>
/// <param name="PutCall">An option's right.</param>
/// <param name="Version">Above 0 for a series that was adjusted.</param>
public sealed record Series(
    string Product,
    Expiry? Expiry = null,
    decimal? Strike = null,
    PutCall? PutCall = null,
    int Version = 0
)
{
    /// <summary>Such as <c>ASM 2019-06 170 C</c>, or <c>ASM 2019-06 170 C v1</c> if it was adjusted.</summary>
    public override string ToString()
    {
        string?[] parts = [Product, Expiry?.ToString(), Strike?.Text(), PutCall?.Letter(), Version == 0 ? null : $"v{Version}"];
        return string.Join(' ', parts.OfType<string>());
    }
}
