using Headroom.Formats;

namespace Headroom.Tests;

public class AreaTablesTests
{
    private const string Ties = "ties.csv name,from,to,capacity_mw";
    private const string Interfaces = "interfaces.csv from,to,capacity_mw";
    private const string Storage = "storage.csv name,area,discharge_mw,charge_mw,energy_mwh";
    private const string Response = "demand_response.csv name,area,capacity_mw,energy_mwh,payback_mw,payback_h";
    private const string Chances = ",failure_probability_per_step,repair_probability_per_step";
    private const string Profiles = "profiles.csv hour,p | 1,1 | 2,3";

    internal static readonly string Sample = Repository.Sample("tables-1-areas");

    [Fact]
    public void The_stored_sample_of_format_1_opens()
    {
        PowerSystem system = SystemFile.Read(Sample, Assert.Fail);
        Profile heat = system.Ties[0].CapacityMw.Profile!, river = system.Stores[1].InflowMw.Profile!;
        Assert.Equal([1, 0.75, 0.5, 1, 0.5, 2, 0, 1], (double[])[.. heat.Values, .. river.Values]);
        Equipment[] expected =
        [
            new Tie("east", "north", "hub", new(40.5, heat))
            {
                ReverseCapacityMw = new(20, heat),
                Count = 2,
                Outage = OutageModel.FromMeanTimes(990, 10),
            },
            new Tie("west", "hub", "south", 70),
            new Store("battery", 10, 8, new(20.5, heat))
            {
                Area = "south",
                ChargeEfficiency = 0.9,
                DischargeEfficiency = 0.8,
                Carryover = 0.99,
                InitialFraction = 0.5,
                Outage = OutageModel.FromForcedOutageRate(0.02, 24),
            },
            new Store("lake", 15, 0, 100) { Area = "north", InflowMw = new(6, river), FillMw = 4, InjectionMw = 18 },
            new DemandResponse("smelter", 5, 12.5, 4, 2)
            {
                Area = "south",
                BorrowEfficiency = 0.95,
                PaybackEfficiency = 0.85,
                DebtGrowth = 1.01,
            },
        ];
        Assert.Equal(expected, system.Equipment.Skip(2));
        Assert.Equal(new("hub", "north", new(30, heat)) { ReverseCapacityMw = 55.5 }, Assert.Single(system.Interfaces));
        OutageModel outage = system.Units.Single(unit => unit.Name == "Müller").Outage;
        (Varying failure, Varying repair) = outage.Chances!.Value;
        Assert.Equal((0.25, 0.5, 0.375), (outage.ForcedOutageRate, failure.At(1), repair.At(1)));
    }

    [Theory]
    [InlineData("ties.csv, row 2, column to: found 'C'.*A, B", Ties + " | t,A,C,1")]
    [InlineData("column from: found an empty cell", Ties + " | t,,B,1")]
    [InlineData("row 2, column to: found 'A'.*itself", Ties + " | t,A,A,1")]
    [InlineData("row 3, column name.*duplicate", Ties + " | t,A,B,1 | t,B,A,1")]
    [InlineData("expected a column to", "ties.csv name,from,capacity_mw | t,A,1")]
    [InlineData("column reverse_capacity_mw: found '-1'", Ties + ",reverse_capacity_mw | t,A,B,1,-1")]
    [InlineData("column mttr_h.*forced_outage_rate", Ties + ",mttr_h | t,A,B,1,5")]
    [InlineData("limit is 200,000", Ties + ",count | t,A,B,1,200000")]
    [InlineData("profiles.csv, row 3, column p: found '3'.*ties.csv, row 2", Ties + ",profile | t,A,B,1,p", Profiles)]
    [InlineData("capacity_profile.*filled too", Ties + ",profile,capacity_profile | t,A,B,1,p,p", "profiles.csv hour,p | 1,1 | 2,1")]
    [InlineData("interfaces.csv, row 3: found a duplicate of row 2", Interfaces + " | A,B,1 | B,A,2")]
    [InlineData("interfaces.csv, row 2, column to.*itself", Interfaces + " | B,B,1")]
    [InlineData("storage.csv, row 2, column charge_efficiency: found '1.2'", Storage + ",charge_efficiency | s,A,1,1,1,1.2")]
    [InlineData("column initial_fraction: found '50'", Storage + ",initial_fraction | s,A,1,1,1,50")]
    [InlineData("takes carryover to 1.5", Storage + ",carryover,carryover_profile | s,A,1,1,1,0.5,p", Profiles)]
    [InlineData("column inflow_profile.*inflow_mw with it", Storage + ",inflow_profile | s,A,1,1,1,p", Profiles)]
    [InlineData("column Round-trip efficiency.*mean charge_efficiency", Storage + ",Round-trip efficiency | s,A,1,1,1,0.8")]
    [InlineData("mean energy_mwh", "storage.csv name,area,discharge_mw,charge_mw,energy | s,A,1,1,1")]
    [InlineData("expected a column area", "storage.csv name,discharge_mw,charge_mw,energy_mwh | s,1,1,1")]
    [InlineData("demand_response.csv, row 2, column area: found 'C'", Response + " | d,C,1,1,1,1")]
    [InlineData("column payback_h: found an empty cell", Response + " | d,A,1,1,1,")]
    [InlineData("repair_probability_per_step with it", Ties + Chances + " | t,A,B,1,0.1,")]
    [InlineData("column failure_probability_per_step: found '2'", Ties + Chances + " | t,A,B,1,2,0.1")]
    [InlineData("found '0'; expected a number above 0", Ties + Chances + " | t,A,B,1,0,0")]
    [InlineData("column mttr_h.*step by step", Ties + Chances + ",mttr_h | t,A,B,1,0.1,0.1,5")]
    [InlineData("at least one unit or store", "units.csv name,area,capacity_mw,forced_outage_rate", Storage)]
    public void One_fault_gives_one_message(string pattern, params string[] tables)
    {
        using TableFolder folder = TwoAreas(tables);
        Assert.Matches(pattern, Assert.Single(folder.Refusal().Problems));
    }

    [Fact]
    public void The_faults_of_all_tables_come_at_once()
    {
        using TableFolder folder = TwoAreas(
            Ties + " | t,A,A,x", Interfaces + " | A,C,1", Storage + " | s,D,1,-1,1", Response + " | d,A,1,1,y,1");
        Assert.Equal(6, folder.Refusal().Problems.Count);
    }

    [Fact]
    public void Ties_need_several_areas()
    {
        using TableFolder folder = new(Ties + " | t,A,B,1");
        Assert.Matches("ties.csv, row 2, column from.*only one", folder.Refusal().Problems[0]);
    }

    [Fact]
    public void An_interface_without_a_tie_gives_a_warning()
    {
        using TableFolder folder = TwoAreas(Interfaces + " | A,B,1");
        Assert.Single(folder.Read().Interfaces);
        Assert.Contains("no tie", Assert.Single(folder.Warnings));
    }

    [Theory]
    [InlineData("load.csv day,load_mw | 1,9 | 2,4")]
    [InlineData("load_levels.csv load_mw,days | 9,1 | 4,1 | 1,0")]
    [InlineData("load_curve.csv time_fraction,load_mw | 0,9 | 1,4")]
    public void The_low_load_is_at_most_every_daily_peak(string load)
    {
        const string Settings = "settings.csv key,value | exposure_factor,0.5 | low_load_mw,";
        Assert.Equal(4, TableFolder.SystemOf(load, Settings + "4").Load.Cycle!.LowLoadMw);
        using TableFolder folder = new(load, Settings + "5");
        Assert.Matches("row 3.*low_load_mw of 5.*least daily peak, 4", folder.Refusal().Message);
    }

    private static TableFolder TwoAreas(params string[] tables) =>
        new(["units.csv name,area,capacity_mw,forced_outage_rate | a,A,10,0", "load.csv hour,A,B | 1,1,1 | 2,1,1", .. tables]);
}
