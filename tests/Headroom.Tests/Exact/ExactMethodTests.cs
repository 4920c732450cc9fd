namespace Headroom.Tests;

public sealed class ExactMethodTests
{
    private static readonly ExactMethod Exact = new() { SkipsFrequency = true };

    [Fact]
    public void Every_load_form_and_kind_of_unit_agrees_with_brute_force()
    {
        for (int seed = 0; seed < 600; seed++)
        {
            PowerSystem system = new SmallSystems(seed).Next();
            Assessment result = Exact.Assess(system);
            Dictionary<string, double> expected = BruteForce.Indices(system);
            Assert.Null(result.Grid);
            Assert.Equal(expected.Keys.Order(), result.Indices.Given().Select(item => item.Index.Key).Order());
            foreach ((IndexDefinition index, Estimate estimate) in result.Indices.Given())
                Near(expected[index.Key], estimate.Value, $"{index.Key} of seed {seed}", absolute: index.Key == "eir" ? 1e-12 : 0);
            for (int step = 0; system.Load is LoadSeries { Cycle: null } load && step < load.TotalMw.Length; step++)
            {
                (double probability, double unservedMw) = BruteForce.At(BruteForce.States(system, step), load.TotalMw[step]);
                Near(probability, result.Steps!.Probability[step], $"step {step} of seed {seed}");
                Near(unservedMw, result.Steps.UnservedMw[step], $"step {step} of seed {seed}");
            }
        }
    }

    [Theory]
    [InlineData(8, 0.01, 50)]
    [InlineData(300, 0.02, 12.7)]
    [InlineData(300, 0.02, Math.PI)]
    [InlineData(20_000, 0.1, 2.5)]
    public void Tail_probabilities_keep_their_digits(int count, double rate, double mw)
    {
        // The binomial distribution by the ratio of its terms, outward from the mode.
        double[] terms = new double[count + 1];
        int mode = (int)(count * rate);
        terms[mode] = 1;
        for (int down = mode; down < count; down++)
            terms[down + 1] = terms[down] * (count - down) / (down + 1) * rate / (1 - rate);
        for (int down = mode; down > 0; down--)
            terms[down - 1] = terms[down] * down / (count - down + 1) * (1 - rate) / rate;
        double sum = terms.Sum();

        // Step k is short when k or more machines are down.
        PowerSystem system = new(
            LoadSeries.Hourly(Enumerable.Range(0, count + 1).Select(down => (count - down + 0.5) * mw)),
            [Unit("G", mw, rate) with { Count = count }]);
        StepRisk risk = Exact.Assess(system).Steps!;
        double tail = 0, unservedMw = 0, least = 1;
        for (int down = count; down >= 0; down--)
        {
            unservedMw += mw * (tail + terms[down] / sum / 2);
            tail += terms[down] / sum;
            if (tail < 1e-18)
                continue;
            least = Math.Min(least, tail);
            Near(tail, risk.Probability[down], $"{down} down");
            Near(unservedMw, risk.UnservedMw[down], $"{down} down");
        }

        Assert.InRange(least, 1e-18, 1e-15);
    }

    [Theory]
    [InlineData(0.8, 0)]
    [InlineData(0.8000009, 0)]
    [InlineData(0.8000011, 1)]
    public void Less_than_a_watt_is_no_shortfall(double loadMw, double hours)
    {
        PowerSystem system = new(LoadSeries.Hourly([loadMw]), [Unit("a", 0.1, 0), Unit("b", 0.7, 0)]);
        Assert.Equal(hours, Exact.Assess(system).Indices.LossOfLoadHours!.Value.Value);
    }

    [Fact]
    public void A_unit_without_limit_needs_no_grid()
    {
        PowerSystem system = new(LoadSeries.Hourly([3000]), Enumerable.Range(0, 60).Select(i => Unit($"G{i}", 30 + 0.7 * i, 0.05)));
        Assessment result = Exact.Assess(system.WithAdded(Unit("imports", uint.MaxValue, 0.25)));
        Assert.Null(result.Grid);
        Near(Exact.Assess(system).Steps!.UnservedMw[0] / 4, result.Steps!.UnservedMw[0], "unserved power");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_grid_is_named_and_its_bounds_hold(bool withProfiles)
    {
        for (int seed = 0; seed < 25; seed++)
        {
            Random random = new(seed);
            double[] Draw(double from, double to) => [.. Enumerable.Range(0, 5).Select(_ => from + (to - from) * random.NextDouble())];
            PowerSystem system = new(
                LoadSeries.Hourly(Draw(200, 500)),
                [
                    .. Enumerable.Range(0, withProfiles ? 24 : 13).Select(i => Unit($"G{i}", 0, i % 5 == 0 ? 0.7 : 0.08) with
                    {
                        CapacityMw = new(10 + 70 * random.NextDouble(), withProfiles && i % 2 == 0 ? new($"P{i}", Draw(0, 1)) : null),
                    }),
                ]);
            Assessment truth = Exact.Assess(system), rounded = (Exact with { Budget = new(0, 1e4) }).Assess(system);
            Assert.Null(truth.Grid);
            CapacityGrid grid = Assert.IsType<CapacityGrid>(rounded.Grid);
            Assert.Contains(FormattableString.Invariant($"grid of {grid.StepMw} MW"), Assert.Single(rounded.Warnings));
            foreach ((IndexDefinition index, Estimate exact) in truth.Indices.Given())
            {
                double lower = index.Of(grid.Lower)!.Value.Value * (1 - 1e-12), upper = index.Of(grid.Upper)!.Value.Value * (1 + 1e-12);
                Assert.InRange(exact.Value, lower, upper);
                Assert.InRange(index.Of(rounded.Indices)!.Value.Value, lower, upper);
            }

            // This is the coarsest grid that is ever used.
            Assert.InRange(Energy(rounded) / Energy(truth), 0.95, 1.05);
        }

        static double Energy(Assessment result) => result.Indices.ExpectedUnservedEnergy!.Value.Value;
    }

    [Fact]
    public void Many_failing_units_on_one_profile_are_exact()
    {
        GeneratingUnit[] farms = [.. Enumerable.Range(0, 80).Select(i => Unit($"W{i}", 10 + i, 0.05))];
        Profile wind = new("wind", Enumerable.Range(0, 200).Select(step => (1 + Math.Sin(step)) / 2));
        LoadSeries load = LoadSeries.Hourly(wind.Values.ToArray().Select(factor => 3600.5 * factor));
        Assessment result = Exact.Assess(new(load, farms.Select(farm => farm with { CapacityMw = new(farm.CapacityMw.Nominal, wind) })));

        // Load and capacity scale together, so each step has the risk of the unscaled system.
        double expected = Exact.Assess(new(LoadSeries.Hourly([3600.5]), farms)).Steps!.Probability[0];
        Assert.Null(result.Grid);
        Near(expected, result.Steps!.Probability[1], "step 1");
        Near(expected, result.Steps.Probability[199], "step 199");
    }

    [Fact]
    public void The_order_of_load_levels_changes_no_digit()
    {
        Random random = new(1);
        double[] mw = [.. Enumerable.Range(0, 50).Select(_ => 100 * random.NextDouble())];
        double[] hours = [.. mw.Select(_ => 9 * random.NextDouble())];
        Indices Of(IEnumerable<double> levels, IEnumerable<double> time) => Exact.Assess(new(
            new LoadLevels(new Dictionary<string, double[]> { ["area"] = [.. levels] }, time),
            [Unit("G", 21, 0.1) with { Count = 5 }])).Indices;
        Assert.Equal(Of(mw, hours), Of(Enumerable.Reverse(mw), Enumerable.Reverse(hours)));
    }

    [Fact]
    public void Absurd_work_is_refused_and_simulation_is_named() =>
        Assert.Contains("--method sequential", Assert.Throws<HeadroomException>(() => Exact.Assess(WindFarms(2000, 100_000, 24))).Message);

    [Fact]
    public void Storage_is_refused_and_simulation_is_named()
    {
        PowerSystem system = new(LoadSeries.Hourly([1]), [Unit("G", 2, 0.1), new Store("battery", 1, 1, 4)]);
        Assert.Contains("storage. Use --method sequential", Assert.Throws<HeadroomException>(() => Exact.Assess(system)).Message);
    }

    [Fact]
    public void Cancelling_stops_work_under_way()
    {
        using CancellationTokenSource source = new();
        CancelOnceStarted progress = new(source);
        Assert.Throws<OperationCanceledException>(() => Exact.Assess(WindFarms(30, 8760, 24), progress, source.Token));
        Assert.InRange(progress.Fraction, 1e-9, 0.1);
    }

    /// <summary>Units that fail, each on its own one of up to 40 profiles.</summary>
    internal static PowerSystem WindFarms(int farms, int steps, double? repairHours)
    {
        Profile[] winds = [.. Enumerable.Range(0, 40).Select(
            i => new Profile($"P{i}", Enumerable.Range(0, steps).Select(step => step * (i + 1) % 97 / 97.0)))];
        return new(
            LoadSeries.Hourly(Enumerable.Repeat(20.0 * farms, steps)),
            Enumerable.Range(0, farms).Select(i => new GeneratingUnit($"W{i}", new(50 + Math.Sqrt(i), winds[i % 40]))
            {
                Outage = OutageModel.FromForcedOutageRate(0.05, repairHours),
            }));
    }

    private static GeneratingUnit Unit(string name, double mw, double rate) => new(name, mw) { Outage = OutageModel.FromForcedOutageRate(rate) };

    internal static void Near(double expected, double actual, string what, double absolute = 0) =>
        Assert.True(Math.Abs(actual - expected) <= 1e-9 * Math.Abs(expected) + absolute, $"{what}: expected {expected}, got {actual}");

    private sealed class CancelOnceStarted(CancellationTokenSource source) : IProgress<WorkProgress>
    {
        public double Fraction { get; private set; }

        public void Report(WorkProgress value)
        {
            Fraction = value.Fraction;
            if (Fraction > 0)
                source.Cancel();
        }
    }
}
