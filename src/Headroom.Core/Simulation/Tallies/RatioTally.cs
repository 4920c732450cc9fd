namespace Headroom;

/// <summary>The sums for the ratio of the means of a quantity of either sign and a count, both taken over a sample.</summary>
internal struct RatioTally
{
    private ExactSum positive, negative, squares, positiveByCount, negativeByCount;
    private Moments counts;

    public void Add(double value, int count)
    {
        (value >= 0 ? ref positive : ref negative).Add(Math.Abs(value));
        (value >= 0 ? ref positiveByCount : ref negativeByCount).Add(Math.Abs(value) * count);
        squares.Add(value * value);
        counts.Add(count);
    }

    public void Add(in RatioTally other)
    {
        positive.Add(other.positive);
        negative.Add(other.negative);
        squares.Add(other.squares);
        positiveByCount.Add(other.positiveByCount);
        negativeByCount.Add(other.negativeByCount);
        counts.Add(other.counts);
    }

    public readonly Estimate? Ratio(long samples) =>
        counts.Dividing(positive.Value - negative.Value, squares.Value, positiveByCount.Value - negativeByCount.Value, samples);
}
