namespace Headroom.Tests;

public class PrasReaderTests
{
    private static readonly OutageModel Outage = OutageModel.FromStepChances(0.1, 0.3);

    [Theory]
    [InlineData("v0.5.0", 128)]
    [InlineData("v0.6.2", 64)]
    [InlineData("v0.7.0", 0)]
    [InlineData("v0.8.0", 64)]
    [InlineData("v0.8.13", 64)]
    public void Each_version_gives_each_dataset_its_meaning(string version, int textBytes)
    {
        PrasFile file = new(version) { TextBytes = textBytes };
        if (version == "v0.5.0")
            file.StoreIntegersAs<uint>();

        PowerSystem system = file.Read();

        var load = (LoadSeries)system.Load;
        Assert.Empty(file.Warnings);
        Assert.Equal(("made", "north south"), (system.Name, string.Join(' ', load.Areas)));
        Assert.Equal([40, 50, 60, 10, 20, 30], (double[])[.. load.AreaMw(0), .. load.AreaMw(1)]);
        Assert.Equal(
            (new DateTime(2031, 6, 1, 12, 0, 0), TimeSpan.FromHours(-7)), (load.Timeline.Start, load.Timeline.UtcOffset));
        Assert.Equal([new("coal", 70) { Area = "north", Category = "steam", Outage = Outage }], system.Units);
        Assert.Equal(0.25, system.Units[0].Outage.ForcedOutageRate);
        Store battery = new("battery", dischargeMw: 5, chargeMw: 4, energyMwh: 6)
        {
            Area = "south",
            Outage = Outage,
            ChargeEfficiency = 0.9,
            DischargeEfficiency = 0.8,
            Carryover = 0.7,
            InitialFraction = 0,
        };
        Store dam =
            battery with { Name = "dam", Category = "hydro", Area = "north", FillMw = 11, DischargeMw = 12, EnergyMwh = 13 };
        Assert.Equal([battery, dam with { InflowMw = 14, InjectionMw = 15, ChargeMw = 16 }], system.Stores);
        Assert.Equal(
            [new("link", "south", "north", 31) { ReverseCapacityMw = 32, Category = "ac", Outage = Outage }], system.Ties);
        Assert.Equal([new("north", "south", 33) { ReverseCapacityMw = uint.MaxValue }], system.Interfaces);
        DemandResponse pumps = new("pumps", capacityMw: 21, energyMwh: 23, paybackMw: 22, paybackHours: 2)
        {
            Area = "south",
            Outage = Outage,
            DebtGrowth = 0.75,
            BorrowEfficiency = 0.6,
            PaybackEfficiency = 0.5,
        };
        Assert.Equal(version[3] == '8' ? [pumps] : [], system.DemandResponses.ToArray());
    }

    [Theory]
    [InlineData("kW", 0.001, "TWh", 1e6)]
    [InlineData("MW", 1, "GWh", 1e3)]
    [InlineData("GW", 1e3, "kWh", 0.001)]
    [InlineData("TW", 1e6, "MWh", 1)]
    public void Power_and_energy_each_have_their_own_unit(string power, double mw, string energy, double mwh)
    {
        PrasFile file = new() { Attributes = { ["power_unit"] = power, ["energy_unit"] = energy } };

        PowerSystem system = file.Read();

        (Store dam, DemandResponse pumps) = (system.Stores[1], system.DemandResponses[0]);
        Varying[] powers = [system.Load.PeakMw, system.InstalledMw, dam.InflowMw, pumps.PaybackMw, system.Ties[0].CapacityMw];
        Assert.Equal([90, 70, 14, 22, 31], powers.Select(figure => Math.Round(figure.Nominal / mw, 9)));
        Assert.Equal([13, 23], new[] { dam.EnergyMwh, pumps.EnergyMwh }.Select(figure => Math.Round(figure.Nominal / mwh, 9)));
    }

    [Theory]
    [InlineData(900, "sec", 0.25)]
    [InlineData(30, "min", 0.5)]
    [InlineData(3, "h", 3)]
    [InlineData(2, "d", 48)]
    [InlineData(1, "y", 8760)]
    public void Each_unit_of_time_sets_the_step_and_the_payback_time(long length, string unit, double hours)
    {
        PowerSystem system = new PrasFile { Attributes = { ["timestep_length"] = length, ["timestep_unit"] = unit } }.Read();

        Assert.Equal((3 * hours, 210 * hours), (system.Load.PeriodHours, system.Load.EnergyMwh));
        Assert.Equal(2 * hours, system.DemandResponses[0].PaybackHours.Nominal);
    }

    [Fact]
    public void Other_types_of_number_are_converted()
    {
        Action<PrasFile>[] types =
        [
            file => file.StoreIntegersAs<byte>(), file => file.StoreIntegersAs<short>(), file => file.StoreIntegersAs<int>(),
            file => file.StoreIntegersAs<ulong>(), file => file.StoreIntegersAs<float>(), file => file.StoreIntegersAs<double>(),
        ];
        foreach (Action<PrasFile> store in types)
        {
            PrasFile file = new();
            store(file);
            Assert.Equal(new PrasFile().Read().Equipment, file.Read().Equipment);
        }
    }

    [Fact]
    public void Figures_that_vary_keep_the_value_of_each_step()
    {
        PrasFile file = new();
        file.Datasets["generators/capacity"] = PrasFile.Column(0L, 80, 20);
        file.Datasets["storages/energycapacity"] = PrasFile.Column(8L, 2, 8);
        file.Datasets["storages/chargeefficiency"] = PrasFile.Column(0.5, 0.5, 0.25);
        file.Datasets["lines/backwardcapacity"] = PrasFile.Column(4L, 4, 0);
        file.Datasets["demandresponses/borrowedenergyinterest"] = PrasFile.Column(1.0, -1, 0);

        PowerSystem system = PrasFile.Read(file.Bytes(compressed: true));

        Varying[] figures =
        [
            system.Units[0].CapacityMw, system.Stores[0].EnergyMwh, system.Stores[0].ChargeEfficiency,
            system.Ties[0].ReverseCapacityMw, system.DemandResponses[0].DebtGrowth,
        ];
        Assert.Equal(
            [[0, 80, 20], [8, 2, 8], [0.5, 0.5, 0.25], [4, 4, 0], [2, 0, 1]],
            figures.Select(figure => new[] { figure.At(0), figure.At(1), figure.At(2) }));
    }

    /// <summary>Down with 0.1 / 0.4 = 0.25, then 0.75 × 0.8 + 0.25 × 0.5 = 0.725, then 0.275 × 0 + 0.725 × 0.8 = 0.58.</summary>
    [Theory]
    [InlineData(new[] { 0.1, 0.8, 0 }, new[] { 0.3, 0.5, 0.2 }, "1.555")]
    [InlineData(new[] { 0.0, 0, 0 }, new[] { 0.0, 0, 1 }, "2")]
    public void A_row_of_outage_chances_applies_on_entering_its_step(double[] failure, double[] repair, string hoursDown)
    {
        PrasFile file = new();
        file.Datasets["generators/failureprobability"] = PrasFile.Column(failure);
        file.Datasets["generators/repairprobability"] = PrasFile.Column(repair);
        PowerSystem system = new(LoadSeries.Hourly([1, 1, 1]), [file.Read().Units[0] with { Area = null }]);

        Reference.AssertNear($"lolh={hoursDown}", new ExactMethod().Assess(system).Indices);
        Reference.AssertNear($"lolh={hoursDown}", new SequentialSimulation { Samples = 20_000 }.Assess(system).Indices);
    }

    [Theory]
    [InlineData("v0.8.0", 0)]
    [InlineData("v0.8.1", 0.5)]
    public void A_starting_charge_counts_from_the_version_that_has_it(string version, double fraction)
    {
        PrasFile file = new(version) { Datasets = { ["storages/initialsoc"] = new[] { 0.5 } } };

        Assert.Equal(fraction, file.Read().Stores[0].InitialFraction);
        Assert.Equal(fraction == 0, file.Warnings.Exists(warning => warning.Contains("ignoring storages/initialsoc")));
    }

    [Fact]
    public void What_is_odd_is_read_with_a_warning()
    {
        PrasFile file = new() { Attributes = { ["pras_dataversion"] = "v0.7.0" }, Datasets = { ["notes/cost"] = new[] { 1.0 } } };
        file.Datasets["generatorstorages/_core"] = new PrasFile.Placed[] { new("battery", "", "north") };

        PowerSystem system = file.Read();

        Assert.Equal(["battery", "battery (generator-storage)"], system.Stores.Select(store => store.Name));
        Assert.Single(system.DemandResponses);
        Assert.Matches("another store.*\n.*PRAS would pass over.*\n.*ignoring notes", string.Join('\n', file.Warnings));
    }

    [Theory]
    [InlineData("Süd Île 北")]
    [InlineData("a name that fills its field of sixty-four bytes to the very last")]
    public void Names_stay_as_they_are(string name)
    {
        PrasFile file = new() { Datasets = { ["generators/_core"] = new PrasFile.Placed[] { new(name, "steam", "north") } } };

        Assert.Equal(name, file.Read().Units[0].Name);
    }
}
