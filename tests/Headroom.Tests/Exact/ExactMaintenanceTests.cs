using Headroom.Formats;

namespace Headroom.Tests;

public class ExactMaintenanceTests
{
    private static readonly string Rts = Repository.System("ieee-rts-79-maintenance");

    [Fact]
    public void The_test_system_with_planned_outages_has_its_reference_risk()
    {
        Assessment result = new AutomaticMethod().Assess(SystemFile.Read(Rts));

        Assert.Equal("exact", result.Method);
        Assert.Equal(18.347495, result.Indices.LossOfLoadHours!.Value.Value, 6);
        Assert.Equal(2.711200, result.Indices.DailyPeakLossOfLoadExpectation!.Value.Value, 6);
    }

    [Theory]
    [InlineData("reduce-reserve")]
    [InlineData("add-to-load")]
    public void An_approximation_has_its_reference_risk_and_says_what_it_is(string model)
    {
        var result = CommandRun.Json("assess", Rts, "--maintenance", model);

        Assert.Equal(26.819416, result.Number("indices.lolh"), 6);
        Assert.Null(result["indices"]!["lolf"]);
        Assert.Contains(model, (string)result["note"]!);
        Assert.Contains("overstates", (string)result["warnings"]![0]!);
        Assert.Contains(
            "approximates the exact method", CommandRun.Refusal("assess", Rts, "--maintenance", model, "--method", "latin"));
        Assert.Contains("--well-being", CommandRun.Refusal("assess", Rts, "--maintenance", model, "--well-being"));
    }

    [Fact]
    public void An_approximation_keeps_the_whole_of_a_machine_larger_than_the_load()
    {
        GeneratingUnit unit =
            new("a", 100) { Count = 2, Outage = OutageModel.FromForcedOutageRate(0.1), PlannedOutages = [new(1, 0, 1)] };
        ExactMethod method = new() { Maintenance = MaintenanceModel.ReduceReserve };

        Assessment result = method.Assess(new(LoadSeries.Hourly([10, 10]), [unit]));

        Assert.Equal(0.19 + 0.01, result.Indices.LossOfLoadHours!.Value.Value, 12);
    }

    /// <summary>A machine on maintenance is one whose profile is 0, which the exact method follows state by state.</summary>
    [Fact]
    public void Every_index_equals_that_of_machines_with_a_profile_of_zero()
    {
        int withEvents = 0;
        for (int seed = 0; seed < 120; seed++)
        {
            RandomFleet fleet = new(seed, steps: 24);
            PowerSystem system = Planned(fleet);
            ExactMethod method = new() { WellBeing = system.Units.All(unit => !Fleet.HasChangingOutages(unit)) };

            Indices expected = method.Assess(AsProfiles(system)).Indices, actual = method.Assess(system).Indices;

            Assert.Equal(expected.Given().Select(item => item.Index), actual.Given().Select(item => item.Index));
            foreach ((IndexDefinition index, Estimate estimate) in expected.Given())
                Assert.Equal(estimate.Value, index.Of(actual)!.Value.Value, 1e-8 * estimate.Value + 1e-11);
            withEvents += actual.LossOfLoadFrequency is { Value: > 0 } ? 1 : 0;
        }

        Assert.InRange(withEvents, 60, 120);
    }

    [Fact]
    public void A_grid_bounds_the_risk_with_planned_outages()
    {
        Random random = new(1);
        PowerSystem system = new(LoadSeries.Hourly([150, 160, 170]), Enumerable.Range(0, 16).Select(place =>
            new GeneratingUnit($"G{place}", 10 + 8 * random.NextDouble())
            {
                Outage = OutageModel.FromForcedOutageRate(0.1, 10),
                PlannedOutages = place < 3 ? [new(1, place, place + 1)] : [],
            }));

        Assessment rounded = new ExactMethod { Budget = new(1, 1) }.Assess(system);

        Assert.InRange(
            new ExactMethod().Assess(system).Indices.LossOfLoadHours!.Value.Value,
            rounded.Grid!.Lower.LossOfLoadHours!.Value.Value,
            rounded.Grid.Upper.LossOfLoadHours!.Value.Value);
        Assert.Null(rounded.Indices.LossOfLoadFrequency);
    }

    /// <summary>Up to six machines, some with outages that follow one another; hourly or a two-level day, sure or not.</summary>
    private static PowerSystem Planned(RandomFleet fleet)
    {
        bool isDaily = fleet.Random.Next(4) == 0;
        Timeline timeline = isDaily ? new(24, TimeSpan.FromDays(1)) : fleet.Timeline;
        IEnumerable<PlannedOutage> Plan(int copy)
        {
            double[] hours =
                [.. Enumerable.Range(0, 3).Select(_ => 4 * fleet.Random.Next(7) * timeline.StepHours).Distinct().Order()];
            return hours.Zip(hours.Skip(1), (from, to) => new PlannedOutage(copy, from, to))
                .Where(_ => fleet.Random.Next(2) == 0);
        }

        GeneratingUnit[] units =
        [
            .. Enumerable.Range(0, 3).Select(place => fleet.Unit($"G{place}") with { Count = fleet.Pick(1, 2) })
                .Select(unit => unit with { PlannedOutages = [.. Enumerable.Range(1, unit.Count).SelectMany(Plan)] }),
        ];
        double[] mw = fleet.Load(units.Sum(unit => unit.Count * unit.CapacityMw.Nominal));
        DailyCycle? cycle = isDaily ? new(0.4, 0.8 * mw.Min()) : null;
        LoadSeries load = new(timeline, new Dictionary<string, double[]> { ["x"] = mw }, isDaily, cycle);
        return new PowerSystem(load, units).WithUncertainty(fleet.Random.Next(8) == 0 ? LoadUncertainty.Normal(5) : null);
    }

    private static PowerSystem AsProfiles(PowerSystem system)
    {
        Timeline timeline = ((LoadSeries)system.Load).Timeline;
        Profile ProfileOf(GeneratingUnit unit, int copy) =>
            new("in service", Enumerable.Range(0, timeline.StepCount).Select(step =>
            unit.PlannedOutages.Any(x => x.Copy == copy && x.Steps(timeline) is var (from, to) && from <= step && step < to)
                ? 0
                : unit.CapacityMw.Profile?.Values[step] ?? 1));
        return system.WithEquipment(system.Units.SelectMany(unit => Enumerable.Range(1, unit.Count), (unit, copy) => unit with
        {
            Name = $"{unit.Name} {copy}",
            Count = 1,
            CapacityMw = new(unit.CapacityMw.Nominal, ProfileOf(unit, copy)),
            PlannedOutages = [],
        }));
    }
}
