using CsCheck;

namespace Tickbook.Tests;

/// <summary>Properties that see the same cases on every run. CsCheck's own seed fixes only the first case.</summary>
internal static class Seeded
{
    public static void Holds<T>(this Gen<T> cases, int count, Action<T> property)
    {
        for (var seed = 0u; seed < count; seed++)
        {
            cases.Sample(property, seed: new PCG(1, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }
}
