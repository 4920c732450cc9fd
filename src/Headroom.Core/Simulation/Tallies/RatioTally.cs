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

    public void Pass(TallyStream stream)
    {
        stream.Pass(ref positive);
        stream.Pass(ref negative);
        stream.Pass(ref squares);
        stream.Pass(ref positiveByCount);
        stream.Pass(ref negativeByCount);
        stream.Pass(ref counts);
    }

    public readonly Estimate? Ratio(long samples) =>
        counts.Dividing(positive.Value - negative.Value, squares.Value, positiveByCount.Value - negativeByCount.Value, samples);
}
