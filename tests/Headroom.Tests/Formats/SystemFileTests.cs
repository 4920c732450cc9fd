using System.Text;
using Headroom.Formats;

namespace Headroom.Tests;

public class SystemFileTests
{
    private static readonly string Sample = Repository.Sample("tables-1");

    [Fact]
    public void The_stored_sample_of_format_1_opens()
    {
        PowerSystem system = SystemFile.Read(Sample, Assert.Fail);
        var units = system.Units.ToDictionary(unit => unit.Name);
        var load = (LoadSeries)system.Load;
        Assert.Equal(("Format 1", "Assumed, for tests", 360.5), (system.Name, system.Source, system.InstalledMw));
        Assert.Equal((new DateTime(2030, 1, 1), 0.5), (load.Timeline.Start, load.Timeline.StepHours));
        Assert.Equal([190, 205.5, 197], load.TotalMw.ToArray());
        Assert.Equal(
            new GeneratingUnit("coal", 100)
            {
                Area = "north",
                Category = "coal",
                Count = 2,
                CostPerMwh = 31.5,
                MaintenanceWeeks = 4,
                Outage = OutageModel.FromMeanTimes(950, 50).WithDurations(DurationLaw.Weibull(2), DurationLaw.Lognormal(0.5)),
            },
            units["coal"]);
        Assert.Equal(1 / 11.0, units["gas"].Outage.ForcedOutageRate, 12);
        Assert.Equal([15, 0, 30], Enumerable.Range(0, 3).Select(units["wind"].CapacityMw.At));
        Assert.Equal([0.25, 0.25, 0.5], units["steam"].States!.Probabilities.ToArray());
        Assert.Equal(2 / 24.0, units["steam"].States!.Chain!.DepartureRate(0));
        Assert.Equal([0.25, 0.75], units["diesel"].States!.Probabilities.ToArray());
    }

    [Theory]
    [InlineData("ieee-rts-79", 2850, 8736)]
    [InlineData("ieee-rts-79-derated", 2850, 8736)]
    [InlineData("five-60mw", 240, 8760)]
    [InlineData("three-unit-frequency", 57, 8760)]
    public void Reference_systems_open_without_warnings(string name, double peakMw, double hours)
    {
        PowerSystem system = SystemFile.Read(Repository.System(name), Assert.Fail);
        Assert.Equal((peakMw, hours), (system.Load.PeakMw, system.Load.PeriodHours));
    }

    [Fact]
    public void Every_example_is_embedded_and_can_be_written_out_once()
    {
        string[] folders = Directory.GetDirectories(Path.Combine(Repository.Root, "examples"));
        Assert.Equal(
            folders.Select(Path.GetFileName).Order(), Examples.All.Select(example => example.Name).Append("transformer").Order());
        using TableFolder folder = new();
        foreach ((string name, string title) in Examples.All)
        {
            Examples.WriteTo(name, folder.PathOf(name));
            Assert.Equal(title, SystemFile.Read(name).Name);
            Assert.Equal(SystemFile.Read(name).InstalledMw, SystemFile.Read(folder.PathOf(name)).InstalledMw);
        }

        Assert.Throws<HeadroomException>(() => Examples.WriteTo("five-60mw", folder.Root));
        Assert.Equal(10, folder.Read().InstalledMw);
    }

    [Fact]
    public void An_unknown_name_lists_the_examples() =>
        Assert.Matches("nowhere.*ieee-rts-79", Assert.Throws<HeadroomException>(() => SystemFile.Read("nowhere")).Message);

    [Theory]
    [InlineData("forced_outage_rate", "0.1", 0.1, null)]
    [InlineData("forced_outage_rate,repair_rate_per_year", "0.1,876", 0.1, 10.0)]
    [InlineData("forced_outage_rate,mttf_h", "0.2,40", 0.2, 10.0)]
    [InlineData("forced_outage_rate,mttf_h,mttr_h", "0.033,290,10", 0.033, 10.0)]
    [InlineData("forced_outage_rate,mttf_h,mttr_h,up_time", "0,0,0,weibull:2", 0, null)]
    [InlineData("forced_outage_rate,mttf_h,mttr_h", "1,0,0", 1, null)]
    [InlineData("failure_rate_per_day,repair_rate_per_day", "1,3", 0.25, 8.0)]
    [InlineData("failure_rate_per_year,mttr_h", "0,5", 0, null)]
    public void Outage_data_is_understood(string columns, string cells, double rate, double? repairHours)
    {
        OutageModel outage = TableFolder.SystemOf($"units.csv name,capacity_mw,{columns} | a,10,{cells}").Units[0].Outage;
        Assert.Equal((rate, repairHours), (outage.ForcedOutageRate, outage.MeanTimeToRepair));
    }

    [Fact]
    public void Units_may_name_the_one_area()
    {
        Assert.Equal(Load.OnlyArea, Assert.Single(TableFolder.SystemOf().Load.Areas));
        Assert.Equal("Bay", Assert.Single(TableFolder.SystemOf("units.csv name,area,capacity_mw,forced_outage_rate | a,Bay,1,0").Load.Areas));
        Assert.Equal("Bay", Assert.Single(TableFolder.SystemOf("load.csv hour,Bay,comment | 1,5,cold").Load.Areas));
    }

    [Fact]
    public void Offsets_carry_a_load_through_a_change_of_clocks()
    {
        var load = (LoadSeries)TableFolder.SystemOf(
            "load.csv time,load_mw | 2030-10-27T01:00+02:00,1 | 2030-10-27T02:00+02:00,2 | 2030-10-27T02:00+01:00,3").Load;
        Assert.Equal([1, 2, 2], Enumerable.Range(0, 3).Select(step => load.Timeline.ClockAt(step).Hour));
        Assert.Equal((3, TimeSpan.FromHours(2)), (load.PeriodHours, load.Timeline.UtcOffset));
    }

    [Theory]
    [InlineData("load.csv day,load_mw | 1,5 | 2,6", true, 48)]
    [InlineData("load.csv day,load_mw | 2030-01-31,5 | 2030-02-01,6", true, 48)]
    [InlineData("load_levels.csv load_mw,days | 5,2 | 6,1", true, 72)]
    [InlineData("load_levels.csv load_mw,hours | 5,2 | 6,1", false, 3)]
    [InlineData("load_levels.csv load_mw,probability | 5,0.3 | 6,0.7", false, 8760)]
    [InlineData("load_curve.csv time_fraction,load_mw | 1,5 | 0,6", true, 8760)]
    public void Each_form_of_load_has_its_period(string table, bool isDailyPeaks, double hours)
    {
        Load load = TableFolder.SystemOf(table).Load;
        Assert.Equal((6, isDailyPeaks, hours), (load.PeakMw, load.IsDailyPeaks, load.PeriodHours));
    }

    [Fact]
    public void Extra_columns_are_named_in_one_warning()
    {
        using TableFolder folder = new("units.csv Name,Capacity (MW),owner,Forced outage rate,county | a,10,x,0.1,y | b,5,x,0,y");
        Assert.Equal(15, folder.Read().InstalledMw);
        Assert.Contains("owner, county", Assert.Single(folder.Warnings));
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(2, 1)]
    public void Rates_that_disagree_with_the_weights_give_a_warning(int rate, int warnings)
    {
        using TableFolder folder = new(
            "load_levels.csv level,load_mw,hours | high,6,1 | low,5,3", $"load_transitions.csv from,to,rate_per_h | high,low,{rate} | low,high,1");
        Assert.Equal(rate, ((LoadLevels)folder.Read().Load).Chain!.Rate(0, 1));
        Assert.Equal(warnings, folder.Warnings.Count);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Rows_are_numbered_as_in_a_spreadsheet(string end)
    {
        using TableFolder folder = new();
        string[] lines = ["", "name,capacity_mw,forced_outage_rate", $"\"a{end}b\",1,0", "", ",,", "c,x,0"];
        File.WriteAllText(folder.PathOf("units.csv"), string.Join(end, lines), Encoding.UTF8);
        Assert.StartsWith("units.csv, row 6, column capacity_mw: found 'x'", Assert.Single(folder.Refusal().Problems));
    }
}
