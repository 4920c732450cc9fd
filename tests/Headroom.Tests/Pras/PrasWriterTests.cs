using Headroom.Formats;

namespace Headroom.Tests;

public sealed class PrasWriterTests : IDisposable
{
    private readonly TableFolder folder = new();

    private string Target => folder.PathOf("out.pras");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Everything_that_a_pras_file_holds_comes_back()
    {
        PowerSystem system = new PrasFile { Attributes = { ["timestep_length"] = 20L, ["timestep_unit"] = "min" } }.Read();

        (PowerSystem copy, string lost) = Copied(system);

        Assert.Equal("", lost);
        Assert.Equal(system.Equipment, copy.Equipment);
        Assert.Equal(system.Interfaces, copy.Interfaces);
        Assert.Equivalent(((LoadSeries)system.Load).Timeline, ((LoadSeries)copy.Load).Timeline);
        Assert.Equal(TimeSpan.FromHours(-7), ((LoadSeries)copy.Load).Timeline.UtcOffset);
        Assert.Equal([10, 20, 30], ((LoadSeries)copy.Load).AreaMw(1).ToArray());
    }

    [Fact]
    public void The_stored_sample_opens()
    {
        string path = Repository.Sample("pras-0.8.0.pras");

        Assert.Equal(new PrasFile().Read().Equipment, SystemFile.Read(path, Assert.Fail).Equipment);
    }

    [Theory]
    [InlineData(5.25, 5.25, "")]
    [InlineData(5.2506, 5.251, "Fractions of a kW or kWh in regions/load: each figure is rounded to the nearest.")]
    public void Only_fractions_of_a_kilowatt_are_rounded(double load, double written, string expected)
    {
        (PowerSystem copy, string lost) = Copied(new(LoadSeries.Hourly([1, load]), [new GeneratingUnit("a", 0.001)]));

        Assert.Equal((written, 0.001, expected), (copy.Load.PeakMw, copy.InstalledMw, lost));
    }

    [Fact]
    public void The_IEEE_system_keeps_its_published_risk()
    {
        (PowerSystem copy, _) = Copied(SystemFile.Read("ieee-rts-79"));

        Assert.Equal(32, copy.Units.Length);
        Assert.Equal(1176.298, new ExactMethod().Assess(copy).Indices.ExpectedUnservedEnergy!.Value.Value, 0.05);
    }

    [Fact]
    public void A_reservoir_and_ties_without_an_interface_gain_no_limit()
    {
        Profile river = new("river", [1, 0, 0]);
        LoadSeries load =
            new(new(3, TimeSpan.FromHours(1)), new Dictionary<string, double[]> { ["a"] = [0, 0, 0], ["b"] = [10, 10, 10] });
        Store lake = new("lake", 10, 0, 15) { Area = "a", InitialFraction = 0, InflowMw = new(40, river) };

        (PowerSystem copy, string lost) = Copied(new(load, [lake, new Tie("t", "b", "a", 5) { Count = 2 }]));

        Assert.Equal("", lost);
        Reference.AssertNear("eue=5", new SequentialSimulation { Samples = 10 }.Assess(copy).Indices);
    }

    [Fact]
    public void Long_names_are_whole_and_copies_take_no_name_in_use()
    {
        string name = new('ü', 150);
        GeneratingUnit[] units = [new(name, 1), new("a", 2) { Count = 2 }, new("a#1", 3)];

        (PowerSystem copy, _) = Copied(new(LoadSeries.Hourly([1]), units) { Name = "Île", Source = "Assumed" });

        Assert.Equal(
            [("a#1", 3), ("a#2", 2), ("a#3", 2), (name, 1)], copy.Units.Select(unit => (unit.Name, unit.CapacityMw.Max)));
        Assert.Equal(("Île", "Assumed"), (copy.Name, copy.Source));
    }

    [Fact]
    public void What_cannot_be_held_is_named()
    {
        OutageModel timed = OutageModel.FromMeanTimes(90, 10);
        Equipment[] equipment =
        [
            new GeneratingUnit("costly", 1) { CostPerMwh = 3, MaintenanceWeeks = 2 },
            new GeneratingUnit("derated", 8) { States = UnitStates.FromProbabilities([("up", 8, 0.5), ("half", 4, 0.5)]) },
            new GeneratingUnit("worn", 1) { Outage = timed.WithDurations(DurationLaw.Weibull(2), default) },
            new GeneratingUnit("wind", new(10, new("breeze", [0.5, 0.2]))),
            new GeneratingUnit("retired", 1) { Count = 0 },
            new Store("full", 1, 1, 1),
            new DemandResponse("hasty", 1, 1, 1, 0.5),
        ];
        PowerSystem system = new PowerSystem(LoadSeries.Hourly([1, 2]), equipment).WithUncertainty(LoadUncertainty.Normal(2));

        (PowerSystem copy, string lost) = Copied(system);

        string[] expected =
        [
            "uncertainty", "(initial_fraction) of full", "(unit_states) of derated", "derated had no repair figure",
            "down_time of worn", "payback_h of hasty", "maintenance_weeks of costly", "cost_per_mwh of costly",
            "capacity_mw of wind", "retired, of which",
        ];
        Assert.Equal(expected, lost.Split('\n'), (part, line) => line.Contains(part));
        Assert.Equal(0.25, copy.Units.Single(unit => unit.Name == "derated").Outage.ForcedOutageRate);
    }

    [Fact]
    public void A_planned_outage_takes_the_capacity_of_its_own_machine()
    {
        GeneratingUnit unit = new("a", new(8, new("p", [1, 0.5, 0.5]))) { Count = 2, PlannedOutages = [new(2, 1, 2)] };

        (PowerSystem copy, string lost) = Copied(new(LoadSeries.Hourly([1, 1, 1]), [unit]));

        Assert.Equal([8, 4, 4, 8, 0, 4], copy.Units.SelectMany(machine => Enumerable.Range(0, 3).Select(machine.CapacityMw.At)));
        Assert.Contains("maintenance of a", lost);
    }

    [Fact]
    public void Two_states_with_rates_are_the_same_as_mean_times()
    {
        UnitStates states = UnitStates.FromTransitions([("up", 8), ("down", 0)], [("up", "down", 1 / 90.0), ("down", "up", 0.1)]);

        (PowerSystem copy, string lost) = Copied(new(LoadSeries.Hourly([1]), [new GeneratingUnit("a", 8) { States = states }]));

        // The transient solution of the two-state chain, after one hour.
        double moved = 1 - Math.Exp(-1 / 9.0);
        Assert.Equal("", lost);
        Assert.Equal(0.1 * moved, copy.Units[0].Outage.Chances!.Value.Failure.Nominal, 12);
        Assert.Equal(0.9 * moved, copy.Units[0].Outage.Chances!.Value.Repair.Nominal, 12);
    }

    [Theory]
    [InlineData("load.csv day,load_mw | 1,5 | 2,6", "daily peaks")]
    [InlineData("load.csv time,load_mw | 2023-03-26T01:00+01:00,5 | 2023-03-26T03:00+02:00,5", "changes of the clock")]
    public void A_load_that_changes_its_meaning_is_named(string load, string expected) =>
        Assert.Contains(expected, Copied(TableFolder.SystemOf(load)).Lost);

    [Fact]
    public void An_interrupted_write_leaves_the_old_file_and_nothing_else()
    {
        File.WriteAllText(Target, "old");
        string[] before = Directory.GetFiles(folder.Root);

        Assert.Throws<OperationCanceledException>(() => PrasWriter.Write(folder.Read(), Target, new(canceled: true)));

        Assert.Equal("old", File.ReadAllText(Target));
        Assert.Equivalent(before, Directory.GetFiles(folder.Root), strict: true);
    }

    private (PowerSystem Copy, string Lost) Copied(PowerSystem system)
    {
        string lost = string.Join('\n', PrasWriter.Write(system, Target, default));
        return (SystemFile.Read(Target, Assert.Fail), lost);
    }
}
