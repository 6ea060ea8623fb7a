using System.Security.Cryptography;
using System.Text;

namespace Tickbook.Fix;

/// <summary>Passwords and tokens.</summary>
internal static class Secrets
{
    /// <summary>Compares in a time that tells nothing of the secret, not even its length.</summary>
    public static bool AreEqual(string given, string secret) =>
        CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(given)),
            SHA256.HashData(Encoding.UTF8.GetBytes(secret))
        );
}
