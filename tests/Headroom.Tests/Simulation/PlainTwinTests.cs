namespace Headroom.Tests;

public class PlainTwinTests
{
    [Fact]
    public void The_screened_loop_agrees_with_a_look_at_every_machine_in_every_step()
    {
        var (shortSystems, windowed) = (0, 0);
        for (var seed = 0; seed < 150; seed++)
        {
            var system = new RandomFleet(seed).OneArea();
            var load = (LoadSeries)system.Load;
            var unserved = Enumerable.Range(0, 20).Select(sample => Unserved(system, seed, sample)).ToArray();

            var result = new SequentialSimulation { Samples = 20, Seed = seed }.Assess(system);

            PlainIndices.AssertMatch(unserved, load.TotalMw.ToArray(), load.Timeline, result.Indices);
            for (var step = 0; step < load.Timeline.StepCount; step++)
            {
                Assert.Equal(unserved.Count(mw => mw[step] > 0) / 20.0, result.Steps!.Probability[step]);
                PlainIndices.AssertClose(unserved.Average(mw => mw[step]), result.Steps.UnservedMw[step]);
            }

            var powers = unserved.SelectMany(PlainIndices.Events).Select(x => x.Average()).ToArray();
            if (powers.Length > 1)
            {
                var spread = result.Distributions.Single(x => x.Key == "event_power");
                Assert.Equal(powers.Length, spread.Bins.Sum(bin => bin.Count));
                PlainIndices.AssertClose(PlainIndices.Deviation(powers), spread.StandardDeviation);
                shortSystems++;
            }

            windowed += new SimulationModel(system, seed).WindowSteps < load.Timeline.StepCount ? 1 : 0;
        }

        Assert.True(shortSystems > 100 && windowed > 10, $"{shortSystems} were short and {windowed} took several windows");
    }

    [Fact]
    public void So_does_a_fleet_whose_log_is_long_enough_to_be_cut_by_block()
    {
        const int steps = 5003, samples = 3;
        Profile wind = new("wind", Enumerable.Range(0, steps).Select(step => step % 17 / 16.0));
        OutageModel outage = OutageModel.FromForcedOutageRate(0.1, 25);
        PowerSystem system = new(
            LoadSeries.Hourly(Enumerable.Range(0, steps).Select(step => 1480 + 60 * Math.Sin(step / 3.8))),
            [
                new GeneratingUnit("gas", 11) { Count = 140, Outage = outage },
                new GeneratingUnit("wind", new(7, wind)) { Count = 40, Outage = outage },
            ]);
        var unserved = Enumerable.Range(0, samples).Select(sample => Unserved(system, 1, sample)).ToArray();

        var result = new SequentialSimulation { Samples = samples, Threads = 1 }.Assess(system);

        Assert.InRange(result.Indices.LossOfLoadProbability!.Value.Value, 0.2, 0.8);
        Assert.InRange(new SimulationModel(system, 1).WindowSteps, 40 * Block.Steps, steps - 1);
        for (var step = 0; step < steps; step++)
            PlainIndices.AssertClose(unserved.Average(mw => mw[step]), result.Steps!.UnservedMw[step]);
    }

    private static double[] Unserved(PowerSystem system, long seed, long sample)
    {
        var load = (LoadSeries)system.Load;
        var machines = system.Units
            .SelectMany(unit => Enumerable.Range(0, unit.Count).Select(copy => PlainHistory.AvailableMw(unit, copy, load.Timeline, seed, sample)))
            .ToArray();
        return [.. load.TotalMw.ToArray().Select((mw, step) => mw - machines.Sum(x => x[step])).Select(x => x < 1e-6 ? 0 : x)];
    }
}
