namespace Headroom;

/// <summary>An uncertain forecast: the whole load is scaled by one of several factors, each with its weight.</summary>
public sealed class LoadUncertainty
{
    internal const int MostClasses = 100;

    /// <summary>From up to 100 factors, with weights that add up to 1.</summary>
    public LoadUncertainty(IEnumerable<(double Factor, double Weight)> classes)
    {
        (double Factor, double Weight)[] sorted = [.. classes.Order()];
        Require.That(
            sorted.Length is >= 1 and <= MostClasses,
            Invariant($"The forecast uncertainty has {sorted.Length} classes; expected 1 to {MostClasses}."));
        Classes =
        [
            .. sorted.Select(item => Require.Amount(item.Factor, "A factor on the load"))
                .Zip(Require.Distribution(sorted.Select(item => item.Weight), "the weights of the forecast"))
                .Where(item => item.Second > 0),
        ];
    }

    /// <summary>The factors that have any weight, in rising order.</summary>
    public ImmutableArray<(double Factor, double Weight)> Classes { get; }

    /// <summary>A forecast that is sure.</summary>
    internal static LoadUncertainty None { get; } = new([(1, 1)]);

    internal double MeanFactor => Classes.Sum(item => item.Factor * item.Weight);

    /// <summary>Seven classes, one standard deviation of <paramref name="percent"/> apart, with normal weights.</summary>
    public static LoadUncertainty Normal(double percent) => SevenClasses(percent, [.006, .061, .242, .382, .242, .061, .006]);

    /// <summary>The same classes for a forecast that tends to be too high, so that the load tends to be below it.</summary>
    public static LoadUncertainty OverForecast(double percent) => SevenClasses(percent, RayleighWeights());

    /// <summary>The mirror image of <see cref="OverForecast"/>.</summary>
    public static LoadUncertainty UnderForecast(double percent) => SevenClasses(percent, [.. RayleighWeights().Reverse()]);

    private static LoadUncertainty SevenClasses(double percent, double[] weights) => percent is >= 0 and <= 100.0 / 3
        ? new(weights.Select((weight, place) => (1 + (place - 3) * percent / 100, weight)))
        : throw new HeadroomException(Invariant($"The uncertainty is {percent}%; expected 0 to 33.3, so that no load falls below 0."));

    /// <summary>Htet Zarni Kyaw (2004), section 2.5: F(x) = 1 − exp(−(x − a)² / b) with a = −3.5 and b = 6; the last class takes the tail.</summary>
    private static double[] RayleighWeights()
    {
        static double Above(int place) => place < 7 ? Math.Exp(-place * place / 6.0) : 0;
        return [.. Enumerable.Range(0, 7).Select(place => Above(place) - Above(place + 1))];
    }
}
