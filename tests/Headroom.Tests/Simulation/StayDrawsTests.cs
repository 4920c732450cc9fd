using System.Numerics;
using System.Runtime.Intrinsics;

namespace Headroom.Tests;

public class StayDrawsTests
{
    [Fact]
    public void The_vector_logarithm_equals_its_scalar_twin_and_is_accurate_at_both_ends()
    {
        var random = new Random(1);
        for (var i = 0; i < 100_000; i++)
        {
            var bits = (uint)random.NextInt64(1L << 32) >> random.Next(32);
            bits = i % 2 == 0 ? bits : ~bits;
            var drawn = StayDraws.Exponential(Vector.Create(bits))[i % Vector<uint>.Count];
            Assert.Equal(drawn, WideStayDraws.Exponential(Vector512.Create(bits))[i % 16]);
            Assert.Equal(PlainHistory.Exponential(bits), drawn);
            var exact = -Math.Log((bits < 1u << 31 ? bits & ~1u | 2 : bits | 1) / Math.Pow(2, 32));
            Assert.Equal(exact, drawn, 5e-7 * exact);
        }
    }

    [Fact]
    public void A_stream_gives_the_published_words_of_SplitMix64()
    {
        var stream = new RandomStream(1234567);
        Assert.Equal([6457827717110365317, 3203168211198807973, 9817491932198370423], new[] { stream.NextBits(), stream.NextBits(), stream.NextBits() });
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(0.3)]
    [InlineData(0.001)]
    public void Stays_have_the_mean_of_their_geometric_law(double chance)
    {
        const int Draws = 16 * 50_000;
        var total = Enumerable.Range(0, Draws / 16).Sum(group => (long)Vector512.Sum(WideStayDraws.Stays(WideStayDraws.Bits(7, 16 * group, 0), StayDraws.Scale(chance))));
        Assert.Equal(1 / chance, (double)total / Draws, 4 * Math.Sqrt((1 - chance) / Draws) / chance);
    }
}
