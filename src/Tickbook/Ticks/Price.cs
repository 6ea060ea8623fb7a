using System.Globalization;
using System.Runtime.CompilerServices;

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

    /// <summary>Compares without a branch. The processor would often mispredict a branch on random prices.</summary>
    public static int OneIfBelow(Price left, Price right) => (int)((left.Units - right.Units) >>> 63);

    public static Price Abs(Price price) => new(Math.Abs(price.Units));

    public static bool IsInRange(decimal value) => value is > -Limit and < Limit;

    /// <summary>False if the value is out of range or has a ninth decimal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFrom(decimal value, out Price price)
    {
        // Nearly every price has at most nine digits, and then needs no decimal arithmetic.
        var bits = Unsafe.BitCast<decimal, DecimalBits>(value);
        var scale = (byte)(bits.SignAndScale >> 16);
        if ((bits.High | (bits.Low >> 32)) == 0 && scale <= Decimals)
        {
            var units = (long)bits.Low * UnitsByScale[scale];
            price = new Price(bits.SignAndScale < 0 ? -units : units);
            return true;
        }

        var fits = IsExact(value);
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

    private static bool IsExact(decimal value) => IsInRange(value) && decimal.Round(value, Decimals) == value;

    private static decimal InRange(decimal value) =>
        IsInRange(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "A price must be below ten billion.");

    // The layout of a decimal is fixed, since it is also that of the DECIMAL of Windows.
    private readonly record struct DecimalBits(int SignAndScale, uint High, ulong Low);
}
