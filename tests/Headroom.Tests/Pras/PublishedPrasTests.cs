using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>The two files that come with PRAS, against totals taken from them with h5py.</summary>
public class PublishedPrasTests
{
    [Fact]
    public void The_toy_model_has_its_totals()
    {
        PowerSystem system = SystemFile.Read(Repository.Published("pras/toymodel.pras"), Assert.Fail);

        Assert.Equal((24, 190, 250), (system.Load.PeriodHours, system.Load.PeakMw, system.InstalledMw));
        Assert.Equal(3119, system.Load.EnergyMwh!.Value, 6);
        Assert.Equal(65_268, CapacitySum(system, 288), 6);
    }

    [Fact]
    public void The_three_area_system_has_its_totals_and_its_risk()
    {
        PowerSystem system = SystemFile.Read(Repository.Published("pras/rts.pras"), Assert.Fail);

        Assert.Equal((8784, 8192, 14_088), (system.Load.PeriodHours, system.Load.PeakMw, system.InstalledMw));
        Assert.Equal(37_655_753, system.Load.EnergyMwh!.Value, 4);
        Assert.Equal(88_069_279, CapacitySum(system, 8784), 4);
        Assert.Equal((153, 93), (system.Units.Length, system.Units.Count(unit => unit.Outage.CanFail)));
        Assert.Equal([(391, 1200), (0, 150)], system.Stores.Select(store => (store.InflowMw.Max, store.EnergyMwh.Max)));
        Assert.Equal((2275, 3), (system.Ties.Sum(tie => tie.CapacityMw.Max), system.Interfaces.Length));

        // The walkthrough of PRAS 0.8 prints 85 ± 2 h and 26,400 ± 1,100 MWh for this case.
        Indices indices = new SequentialSimulation { Samples = 500 }.Assess(system.WithLoadAdded(700)).Indices;
        Assert.InRange(indices.LossOfLoadHours!.Value.Value, 85 - 3 * 2, 85 + 3 * 2);
        Assert.InRange(indices.ExpectedUnservedEnergy!.Value.Value, 26_400 - 3 * 1100, 26_400 + 3 * 1100);
    }

    private static double CapacitySum(PowerSystem system, int steps) =>
        system.Units.Sum(unit => Enumerable.Range(0, steps).Sum(unit.CapacityMw.At));
}
