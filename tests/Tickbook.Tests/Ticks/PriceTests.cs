using CsCheck;

namespace Tickbook.Tests;

public sealed class PriceTests
{
    [Fact]
    public void A_decimal_converts_exactly_or_not_at_all()
    {
        var word = Gen.OneOf(Gen.Const(0), Gen.Const(0), Gen.Int[0, 100_000], Gen.Int);
        Gen.Select(Gen.Int, word, word, Gen.Bool, Gen.Byte[0, 14])
            .Holds(5000, sample =>
            {
                var value = new decimal(sample.Item1, sample.Item2, sample.Item3, sample.Item4, sample.Item5);
                var fits = Math.Abs(value) < 10_000_000_000 && decimal.IsInteger(value * 100_000_000);
                Assert.Equal(fits, Price.TryFrom(value, out var price));
                Assert.Equal(fits ? value : 0, price.Units / 100_000_000m);
                Assert.Equal(fits ? value : 0, price.ToDecimal());
            });
    }
}
