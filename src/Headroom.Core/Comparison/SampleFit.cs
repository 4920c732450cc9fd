namespace Headroom;

/// <summary>
/// How well a sampler reproduces the distribution of capacity less load, by the performance index of Jirutitijaroen
/// (2007, section 2.4): chi-square over intervals that each expect five samples or more, as a mean over ten batches.
/// As there, it is taken for a single area; several are joined into one, and the forecast is taken as sure.
/// </summary>
internal sealed class SampleFit
{
    public const int BatchSize = 1000;
    private const int BatchCount = 10, MostIntervals = 20, LeastExpected = 5;

    private readonly PowerSystem system;
    private readonly List<double> edges = [];
    private readonly List<double> expected = [];

    private SampleFit(PowerSystem system, CancellationToken cancellation)
    {
        this.system = system;

        // The edges need only be spread out, so they come from a batch that no sampler is scored on.
        double[] pilot = [.. Margins(new StateSampling(), [Limits.Samples], cancellation).Single().Order()];
        double passed = 0;
        foreach (double edge in Enumerable.Range(1, MostIntervals - 1).Select(part => pilot[part * BatchSize / MostIntervals]))
        {
            double below = BatchSize * ProbabilityBelow(edge / Milliwatts.PerMw, cancellation);
            if (below - passed < LeastExpected || BatchSize - below < LeastExpected)
                continue;
            edges.Add(edge - Milliwatts.LeastShortfall);
            expected.Add(below - passed);
            passed = below;
        }

        expected.Add(BatchSize - passed);
    }

    /// <summary>Independent samples score about one less than this, and a perfect sample 0.</summary>
    public int Intervals => expected.Count;

    /// <summary>Null where the exact distribution cannot be had quickly, or has too few values to cut into intervals.</summary>
    public static SampleFit? For(PowerSystem system, CancellationToken cancellation)
    {
        PowerSystem joined = new(Total(system.Load), system.Units.Select(unit => unit with { Area = null }));
        ExactMethod exact = new();
        bool possible = exact.Refusal(joined) is null && exact.IsQuick(joined)
            && joined.Units.All(unit => unit.CapacityMw.Max <= Components.LeastAmpleMw);
        return possible && new SampleFit(joined, cancellation) is { Intervals: > 1 } fit ? fit : null;
    }

    public double Of(IStateSampler sampler, CancellationToken cancellation) =>
        Margins(sampler, Enumerable.Sequence(0L, (BatchCount - 1) * BatchSize, BatchSize), cancellation).Average(margins =>
        {
            int[] observed = new int[Intervals];
            foreach (double margin in margins)
                observed[edges.Count(edge => margin > edge)]++;
            return observed.Zip(expected, (seen, due) => (seen - due) * (seen - due) / due).Sum();
        });

    private static Load Total(Load load)
    {
        static Dictionary<string, double[]> One(ReadOnlySpan<double> mw) => new() { [Load.OnlyArea] = [.. mw] };
        return load switch
        {
            LoadSeries series => new LoadSeries(series.Timeline, One(series.TotalMw), load.IsDailyPeaks, load.Cycle),
            LoadLevels levels => new LoadLevels(One(levels.TotalMw), [.. levels.Hours], load.IsDailyPeaks, load.Cycle, null),
            _ => load,
        };
    }

    /// <summary>The probability of a margin below a value is that of a shortfall with so much more load.</summary>
    private double ProbabilityBelow(double marginMw, CancellationToken cancellation)
    {
        string unused = new('x', 1 + system.Units.Select(unit => unit.Name.Length).DefaultIfEmpty().Max());
        PowerSystem shifted =
            marginMw >= 0 ? system.WithLoadAdded(marginMw) : system.WithAdded(new GeneratingUnit(unused, -marginMw));
        Assessment exact = new ExactMethod { SkipsFrequency = true }.Assess(shifted, null, cancellation);
        return exact.Indices.LossOfLoadProbability!.Value.Value;
    }

    /// <summary>The margins, in milliwatts, of the batches that begin at some samples.</summary>
    private IEnumerable<double[]> Margins(IStateSampler sampler, IEnumerable<long> firstSamples, CancellationToken cancellation)
    {
        StateRun run = sampler.Plan(system, cancellation);
        StateBlock block = new(run.Model, run.Method.Seed, run.IsStratified, BatchSize);
        double Margin(int place) => block.Capacity(place)[0] - run.Model.Loads.Of(block.Load(place), 0);
        foreach (long first in firstSamples)
        {
            cancellation.ThrowIfCancellationRequested();
            block.Draw(first, BatchSize);
            yield return [.. Enumerable.Range(0, BatchSize).Select(Margin)];
        }
    }
}
