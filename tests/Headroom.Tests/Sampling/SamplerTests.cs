using Headroom.Formats;

namespace Headroom.Tests;

public class SamplerTests
{
    private static readonly PowerSystem Rts = SystemFile.Read("ieee-rts-79");

    [Theory]
    [InlineData("ieee-rts-79", "sampling", 2_000_000, "lolh=9.394175 eue=1176.298 lole_daily_peak=1.368863")]
    [InlineData("ieee-rts-79", "latin", 2_000_000, "lolh=9.394175 eue=1176.298")]
    [InlineData("ieee-rts-79", "discrete-latin", 2_000_000, "lolh=9.394175 eue=1176.298")]
    [InlineData("ieee-rts-79", "transition", 4_000, "lolh=9.394175 lolf=2.019675")]
    [InlineData("ieee-rts-79-derated", "transition", 4_000, "lolh=5.665974")]
    [InlineData("three-unit-frequency", "transition", 2_000, "lolp=0.00334268 lolf=2.5907 mean_event_duration=11.302")]
    [InlineData("three-area-light", "sampling", 1_000_000, "lolp=0.033910 edns=4.367158")]
    [InlineData("bangladesh-2011", "latin", 100_000, "lolp=0.05110358")]
    public void The_reference_values_are_met(string system, string name, long samples, string values)
    {
        var result = (Samplers.Named(name) with { Samples = samples }).Assess(SystemFile.Read(Repository.System(system)));

        Assert.Equal((name, samples), (result.Method, result.Samples));
        Reference.AssertNear(values, result.Indices);
    }

    [Theory]
    [MemberData(nameof(Samplers.Names), MemberType = typeof(Samplers))]
    [InlineData("population")]
    public void Digits_depend_on_the_seed_but_not_on_threads_or_the_order_of_rows(string name)
    {
        var system = SmallNetworks.Of(3);
        var levels = (LoadLevels)system.Load;
        LoadLevels reversed = new(
            levels.Areas.Index().Reverse()
                .ToDictionary(x => x.Item, x => Enumerable.Reverse(levels.AreaMw(x.Index).ToArray()).ToArray()),
            Enumerable.Reverse(levels.Hours.ToArray()));
        var samples = name switch { "transition" => 501, "population" => 40, _ => 30_011 };
        var method = Samplers.Named(name) with { Samples = samples, Threads = 1 };

        var one = SmallNetworks.InOrder(method.Assess(system));

        var shuffled = system.WithLoad(reversed).WithEquipment(system.Equipment.Reverse());
        Assert.Equal(one, SmallNetworks.InOrder((method with { Threads = 5 }).Assess(shuffled)));
        Assert.NotEqual(one, SmallNetworks.InOrder((method with { Seed = 2 }).Assess(system)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Adding_a_unit_leaves_the_draws_of_the_others_as_they_were(bool stratified)
    {
        var more = Rts.WithAdded(new GeneratingUnit("A new one", 0.5) { Outage = OutageModel.FromForcedOutageRate(0.3) });
        var (before, after) = (new StateBlock(new(Rts), 1, stratified, 1000), new StateBlock(new(more), 1, stratified, 1000));

        before.Draw(5, 1000);
        after.Draw(5, 1000);

        var gains = Enumerable.Range(0, 1000)
            .Select(at => (after.Capacity(at)[0] - before.Capacity(at)[0]) / Milliwatts.PerMw).ToArray();
        Assert.Equal([0, 0.5], gains.Distinct().Order());
        Assert.InRange(gains.Count(gain => gain == 0), stratified ? 300 : 250, stratified ? 300 : 350);
        Assert.All(Enumerable.Range(0, 1000), at => Assert.Equal(before.Load(at), after.Load(at)));
    }

    [Theory]
    [InlineData("sampling")]
    [InlineData("transition")]
    public void Runs_over_ranges_of_samples_add_up_to_the_whole(string name)
    {
        double Total(long first, long samples) => samples * (Samplers.Named(name) with { FirstSample = first, Samples = samples })
            .Assess(SmallNetworks.Of(6)).Indices.ExpectedUnservedEnergy!.Value.Value;

        Assert.Equal(Total(0, 1500), Total(0, 333) + Total(333, 1167), 1e-7);
    }

    [Theory]
    [MemberData(nameof(Samplers.Names), MemberType = typeof(Samplers))]
    public void A_run_meets_its_precision_and_one_with_no_shortfall_gives_a_bound(string name)
    {
        var precise = (Samplers.Named(name) with { Precision = 0.1 }).Assess(Rts);
        var safe = (Samplers.Named(name) with { Samples = 300 }).Assess(Rts.WithPeak(100));

        var energy = precise.Indices.ExpectedUnservedEnergy!.Value;
        Assert.True(precise.Sampling!.PrecisionMet);
        Assert.InRange(energy.StandardError / energy.Value, 0.06, 0.1);
        Assert.Equal(precise.Samples, precise.Sampling.Convergence[^1].Samples);
        Assert.Equal(0.009936, safe.Sampling!.ShortfallChanceUpper95!.Value, 6);
        Assert.Contains("No shortfall", Assert.Single(safe.Warnings));
    }

    [Theory]
    [MemberData(nameof(Samplers.Names), MemberType = typeof(Samplers))]
    [InlineData("population")]
    public void A_cancelled_run_returns_what_it_has(string name)
    {
        using CancellationTokenSource source = new();

        var result = (Samplers.Named(name) with { Samples = Limits.Samples }).Assess(Rts, new CancelOnReport(source), source.Token);

        Assert.True(result.Interrupted);
        Assert.InRange(result.Samples ?? result.Search!.States, 2, 1_000_000_000);
    }

    [Fact]
    public void A_hypercube_whose_batches_all_agree_says_that_it_may_not_be_exact()
    {
        PowerSystem system = new(
            LoadSeries.Hourly([5]), [new GeneratingUnit("g", 10) { Outage = OutageModel.FromForcedOutageRate(0.25) }]);

        var result = new DiscreteLatinSampling { Samples = 10_000 }.Assess(system);

        Assert.Equal(new Estimate(0.25), result.Indices.LossOfLoadProbability);
        Assert.Contains("need not make it exact", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Units_with_too_many_sums_for_one_table_are_split_and_not_rounded()
    {
        Random random = new(1);
        PowerSystem system = new(LoadSeries.Hourly([1000]), Enumerable.Range(0, 40).Select(unit =>
            new GeneratingUnit($"G{unit}", 20 + 20 * random.NextDouble()) { Outage = OutageModel.FromForcedOutageRate(0.1) }));

        var tables = AreaTables.Pool(new(system), CancellationToken.None).Components;

        Assert.InRange(tables.Length, 2, 8);
        var lostMw = tables.Sum(table => table.Probability.Zip(table.Losses[0].Mw, (chance, mw) => chance * mw.Nominal).Sum());
        Assert.Equal(0.1 * system.InstalledMw, lostMw, 1e-6);
    }

    [Fact]
    public void The_search_finds_nearly_all_the_risk_of_the_test_system_however_its_units_are_listed()
    {
        var apart = Rts.WithEquipment(
            Rts.Units.SelectMany(unit => Enumerable.Range(0, unit.Count)
                .Select(copy => unit with { Name = $"{unit.Name}-{copy}", Count = 1 })));

        var result = new PopulationSearch { Precision = 0.01 }.Assess(apart);

        Assert.InRange(result.Indices.LossOfLoadHours!.Value.Value, 9.3, 9.394176);
        Assert.InRange(result.UnseenProbability!.Value, 1e-12, 0.01 * 9.394176 / 8736);
        Assert.Contains("lower bounds", Assert.Single(result.Warnings));
    }
}
