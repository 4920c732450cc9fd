namespace Headroom;

/// <summary>
/// The two main sums of a run, kept apart for each stretch between <see cref="FixedCounts"/>. The estimates at every
/// fixed count follow from them, in whatever order the samples were drawn.
/// </summary>
internal sealed class ConvergenceTally
{
    private readonly Stretch[] stretches = new Stretch[FixedCounts.Count];
    private int current;

    /// <summary>Adds a sample that was short, or the means of a batch with so many short samples, by its number in the run.</summary>
    public void Add(long number, double shareShort, double unservedMwh, int shortSamples = 1)
    {
        if (number >= FixedCounts.At(current) || (current > 0 && number < FixedCounts.At(current - 1)))
            current = FixedCounts.IndexAfter(number);
        ref Stretch stretch = ref stretches[current];
        stretch.ShortSamples += shortSamples;
        stretch.Share.Add(shareShort);
        stretch.Energy.Add(unservedMwh);
    }

    public void Add(ConvergenceTally other)
    {
        for (int i = 0; i < stretches.Length; i++)
            stretches[i].Add(other.stretches[i]);
    }

    public void Pass(TallyStream stream)
    {
        foreach (ref Stretch stretch in stretches.AsSpan())
        {
            stream.Pass(new Span<long>(ref stretch.ShortSamples));
            stream.Pass(ref stretch.Share);
            stream.Pass(ref stretch.Energy);
        }
    }

    /// <summary>How many of the samples were short.</summary>
    public long ShortSamples => stretches.Sum(stretch => stretch.ShortSamples);

    /// <summary>The estimates at each fixed count below <paramref name="samples"/>, and at that count itself.</summary>
    public List<ConvergencePoint> Points(long samples, bool givesEnergy)
    {
        List<ConvergencePoint> points = [];
        Stretch total = default;
        for (int i = 0; i <= FixedCounts.IndexAfter(samples - 1); i++)
        {
            total.Add(stretches[i]);
            long count = Math.Min(samples, FixedCounts.At(i));
            points.Add(new(count, total.Share.Mean(count), givesEnergy ? total.Energy.Mean(count) : null));
        }

        return points;
    }

    private struct Stretch
    {
        public long ShortSamples;
        public Moments Share;
        public Moments Energy;

        public void Add(in Stretch other)
        {
            ShortSamples += other.ShortSamples;
            Share.Add(other.Share);
            Energy.Add(other.Energy);
        }
    }
}
