namespace Headroom.Tests;

public sealed class PowerSystemTests
{
    private static readonly LoadSeries TwoHours = LoadSeries.Hourly([10, 20]);

    [Fact]
    public void Equipment_stands_in_order_of_name_with_numbers_by_value()
    {
        string[] names = ["G", "G02", "G2", "G2a", "G10", "H1"];
        PowerSystem system = new(TwoHours, Enumerable.Reverse(names).Select(name => new GeneratingUnit(name, 1)));
        Assert.Equal(names, system.Units.Select(unit => unit.Name));
    }

    [Fact]
    public void A_what_if_changes_one_thing_and_leaves_the_original()
    {
        PowerSystem system = new(TwoHours, [new GeneratingUnit("G", 15) { Count = 2 }]) { Name = "Island" };
        PowerSystem changed = system.WithPeak(30).WithLoadAdded(1).WithAdded(new GeneratingUnit("new", 5));
        Assert.Equal([16.0, 31], ((LoadSeries)changed.Load).TotalMw.ToArray());
        Assert.Equal(("Island", 35), (changed.Name, changed.InstalledMw));
        Assert.Equal((20, 30), (system.Load.PeakMw, system.InstalledMw));
    }

    [Fact]
    public void Every_broken_rule_is_reported_at_once()
    {
        GeneratingUnit[] units =
        [
            new("twin", 1),
            new("twin", 2),
            new("lost", 1) { Area = "north" },
            new("wind", new(1, new("short", [0.5]))),
            new("small", 1) { States = UnitStates.FromProbabilities([("up", 2, 1)]) },
        ];
        Assert.Collection(
            Assert.Throws<HeadroomException>(() => new PowerSystem(TwoHours, units)).Problems,
            problem => Assert.Contains("'north'", problem),
            problem => Assert.Contains("above its capacity", problem),
            problem => Assert.Contains("given twice", problem),
            problem => Assert.Contains("'short'", problem));
    }

    [Fact]
    public void Too_many_machines_are_refused() => Assert.Throws<HeadroomException>(
        () => new PowerSystem(TwoHours, [new GeneratingUnit("a", 1) { Count = Limits.Machines }, new GeneratingUnit("b", 1)]));
}
