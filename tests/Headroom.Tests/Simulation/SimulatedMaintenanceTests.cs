namespace Headroom.Tests;

public class SimulatedMaintenanceTests
{
    [Fact]
    public void Planned_outages_agree_with_a_look_at_every_machine_in_every_step()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var system = WithMaintenance(new RandomFleet(seed).OneArea(), new(seed));
            var load = (LoadSeries)system.Load;
            double[] Unserved(int sample)
            {
                var lacking = load.TotalMw.ToArray();
                foreach (var (unit, copy) in system.Units.SelectMany(unit => Enumerable.Range(0, unit.Count).Select(copy => (unit, copy))))
                {
                    var mw = PlainHistory.AvailableMw(unit, copy, load.Timeline, seed, sample);
                    for (var step = 0; step < mw.Length; step++)
                    {
                        var hour = step * load.Timeline.StepHours;
                        var isOut = unit.PlannedOutages.Any(x => x.Copy == copy + 1 && x.StartHour <= hour && hour < x.EndHour);
                        lacking[step] -= isOut ? 0 : mw[step];
                    }
                }

                return [.. lacking.Select(x => x < 1e-6 ? 0 : x)];
            }

            var result = new SequentialSimulation { Samples = 5, Seed = seed }.Assess(system);

            PlainIndices.AssertMatch([.. Enumerable.Range(0, 5).Select(Unserved)], load.TotalMw.ToArray(), load.Timeline, result.Indices);
        }
    }

    [Theory]
    [InlineData(3, 0, 1, "copy from 1 to its count, 2")]
    [InlineData(1, 3, 5, "within the period of 4 h")]
    [InlineData(2, 1, 3, "overlaps")]
    public void An_outage_that_does_not_fit_is_refused(int copy, double start, double end, string cause)
    {
        var unit = new GeneratingUnit("G", 10) { Count = 2, PlannedOutages = [new(2, 0, 2), new(copy, start, end)] };

        Assert.Contains(cause, Assert.Throws<HeadroomException>(() => new PowerSystem(LoadSeries.Hourly([1, 1, 1, 1]), [unit])).Message);
    }

    private static PowerSystem WithMaintenance(PowerSystem system, Random random)
    {
        IEnumerable<PlannedOutage> Plan(int copy) => Enumerable.Range(0, 2 * random.Next(4))
            .Select(_ => random.NextDouble() * system.Load.PeriodHours).Order().Chunk(2)
            .Select(hours => new PlannedOutage(copy, hours[0], hours[1]));

        return system.WithEquipment(
            system.Units.Select(unit => unit with { PlannedOutages = [.. Enumerable.Range(1, unit.Count).SelectMany(Plan)] }));
    }
}
