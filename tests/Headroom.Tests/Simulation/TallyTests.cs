namespace Headroom.Tests;

public class TallyTests
{
    [Fact]
    public void An_exact_sum_ignores_order_and_loses_no_small_term()
    {
        var random = new Random(3);
        var terms = Enumerable.Range(0, 1000).Select(_ => Math.Exp(60 * random.NextDouble() - 30)).ToArray();
        ExactSum forward = default, backward = default, small = default;
        foreach (var (first, last) in terms.Zip(terms.Reverse()))
        {
            forward.Add(first);
            backward.Add(last);
        }

        small.Add(1L << 53);
        for (var i = 0; i < 1000; i++)
            small.Add(1);
        Assert.Equal(forward.Value, backward.Value);
        Assert.Equal(terms.Order().Sum(), forward.Value, 1e-14 * forward.Value);
        Assert.Equal((1L << 53) + 1000, small.Value);
    }

    [Theory]
    [InlineData(1e-5)]
    [InlineData(0.3)]
    [InlineData(70)]
    [InlineData(4e9)]
    public void Each_bin_of_a_histogram_holds_the_values_between_its_edges(double most)
    {
        var random = new Random(5);
        var values = Enumerable.Range(0, 3000).Select(_ => (double)((decimal)most * random.Next(0, 101) / 100)).ToArray();
        var histogram = new Histogram();
        foreach (var value in values.Where(x => x > 0))
            histogram.Add(value);

        var bins = histogram.Bins(values.Length, 0);
        Assert.Equal(values.Length, bins.Sum(bin => bin.Count));
        Assert.All(bins, bin => Assert.Equal(values.Count(x => bin.To == 0 ? x == 0 : x > 0 && x >= bin.From && x < bin.To), bin.Count));
    }
}
