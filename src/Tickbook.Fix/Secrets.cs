using System.Security.Cryptography;
using System.Text;

namespace Tickbook.Fix;

/// <summary>Passwords and tokens.</summary>
public static class Secrets
{
    /// <summary>Compares two texts. The time taken does not depend on the secret, not even on its length.</summary>
    public static bool AreEqual(string given, string secret) =>
        CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(given)),
            SHA256.HashData(Encoding.UTF8.GetBytes(secret))
        );
}
