using System.Globalization;

namespace Tickbook;

/// <summary>An exact price, strike or step, in hundred-millionths.</summary>
internal readonly record struct Price(long Units) : IComparable<Price>
{
    public const int Decimals = 8;
    public const long UnitsPerOne = 100_000_000;

    /// <summary>Prices stay below ten billion, which leaves room to add two of them or to round one up.</summary>
    public const long UnitsLimit = 10_000_000_000 * UnitsPerOne;

    private const decimal Limit = UnitsLimit / UnitsPerOne;

    private static readonly long[] UnitsByScale = [100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1_000, 100, 10, 1];

    public static Price Zero => default;

    public static Price operator +(Price left, Price right) => new(left.Units + right.Units);

    public static Price operator -(Price left, Price right) => new(left.Units - right.Units);

    public static Price operator %(Price left, Price right) => new(left.Units % right.Units);

    public static bool operator <(Price left, Price right) => left.Units < right.Units;

    public static bool operator >(Price left, Price right) => left.Units > right.Units;

    public static bool operator <=(Price left, Price right) => left.Units <= right.Units;

    public static bool operator >=(Price left, Price right) => left.Units >= right.Units;

    /// <summary>A comparison without a branch, which the JIT would keep inside a loop and random prices would mispredict.</summary>
    public static int OneIfBelow(Price left, Price right) => (int)((left.Units - right.Units) >>> 63);

    public static bool IsInRange(decimal value) => value is > -Limit and < Limit;

    /// <summary>False if the value is out of range or has a ninth decimal.</summary>
    public static bool TryFrom(decimal value, out Price price)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        if ((bits[1] | bits[2]) == 0 && value.Scale <= Decimals)
        {
            var units = (uint)bits[0] * UnitsByScale[value.Scale];
            price = new Price(bits[3] < 0 ? -units : units);
            return true;
        }

        var fits = IsInRange(value) && decimal.Round(value, Decimals) == value;
        price = fits ? Floor(value) : Zero;
        return fits;
    }

    public static Price Floor(decimal value) => new((long)decimal.Floor(InRange(value) * UnitsPerOne));

    public static Price Ceiling(decimal value) => new((long)decimal.Ceiling(InRange(value) * UnitsPerOne));

    /// <summary>The value without trailing zeros, or with just enough of them to show <paramref name="decimals"/>.</summary>
    public decimal ToDecimal(int decimals = 0)
    {
        var digits = (ulong)Math.Abs(Units);
        var scale = Decimals;
        for (; scale > decimals && digits % 10 == 0; scale--)
        {
            digits /= 10;
        }

        return new decimal((int)digits, (int)(digits >> 32), 0, Units < 0, (byte)scale);
    }

    public int CompareTo(Price other) => Units.CompareTo(other.Units);

    public override string ToString() => ToDecimal().ToString(CultureInfo.InvariantCulture);

    private static decimal InRange(decimal value) =>
        IsInRange(value) ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "A price must be below ten billion.");
}
