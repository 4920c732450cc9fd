using Headroom.Formats;

namespace Headroom.Tests;

public class CandidatesTableTests
{
    private static readonly string[] EveryKind =
    [
        "load.csv hour,N,S | 1,5,5 | 2,6,6",
        "units.csv name,area,capacity_mw,forced_outage_rate | a,N,10,0.1",
        "profiles.csv hour,sun | 1,0 | 2,0.5",
        "unit_states.csv unit,state,available_mw,probability | coal,up,30,0.75 | coal,half,15,0.25",
        "candidates.csv name,area,from,to,capacity_mw,forced_outage_rate,profile,energy_mwh,charge_mw,payback_mw,payback_h,cost,max_count"
            + " | solar,S,,,20,0,sun,,,,,7, | coal,N,,,30,,,,,,,9,2 | line,,N,S,5,0.25,,,,,,1, | battery,S,,,4,,,16,2,,,3,0"
            + " | shift,S,,,2,,,6,,1,8,,",
    ];

    [Fact]
    public void The_filled_cells_say_what_kind_a_candidate_is()
    {
        using TableFolder folder = new(EveryKind);

        AssertEveryKind(folder.Read());
        Assert.Empty(folder.Warnings);
    }

    [Fact]
    public void Candidates_survive_being_written_as_tables()
    {
        using TableFolder folder = new(EveryKind);

        Assert.Empty(SystemTables.WriteFolder(folder.Read(), folder.Root, overwrite: true));

        AssertEveryKind(folder.Read());
    }

    [Theory]
    [InlineData("name,capacity_mw,forced_outage_rate | a,5,0", "row 2, column name: found 'a'; expected a name that no existing")]
    [InlineData("name,capacity_mw | b,5", "no outage data for 'b'")]
    [InlineData("name,capacity_mw,forced_outage_rate,cost | b,5,0,-1", "row 2, column cost")]
    [InlineData("name,capacity_mw,forced_outage_rate,max_count | b,5,0,1.5", "row 2, column max_count")]
    [InlineData("name,capacity_mw,forced_outage_rate,max_cuont | b,5,0,1", "did you mean max_count?")]
    [InlineData("name,capacity_mw,forced_outage_rate,count | b,5,0,0", "row 2, column count")]
    [InlineData("name,capacity_mw,forced_outage_rate,charge_mw | b,5,0,5", "column charge_mw: found '5'; expected an empty cell")]
    [InlineData("name,capacity_mw,energy_mwh,cost_per_mwh | b,5,20,3", "since energy_mwh makes the row a store")]
    [InlineData("name,capacity_mw,energy_mwh | b,5,0", "an empty cell for a unit")]
    [InlineData("name,capacity_mw,energy_mwh | b,,20", "expected the store's power")]
    [InlineData("name,capacity_mw,discharge_mw,energy_mwh | b,5,6,20", "contradict")]
    [InlineData("name,capacity_mw,energy_mwh,efficiency | b,5,20,0.9", "did you mean charge_efficiency")]
    [InlineData("name,capacity_mw,from,to | b,5,N,S", "one of several areas")]
    public void A_bad_row_is_refused_with_its_place(string rows, string expected)
    {
        using TableFolder folder = new($"candidates.csv {rows}");

        string message = folder.Refusal().Message;

        Assert.StartsWith("candidates.csv, row ", message);
        Assert.Contains(expected, message);
    }

    private static void AssertEveryKind(PowerSystem system)
    {
        Dictionary<string, Candidate> offers = system.Candidates.ToDictionary(candidate => candidate.Name);
        Assert.Equal(["a"], system.Equipment.Select(item => item.Name));
        Assert.Equal([3, 9, 1, null, 7], system.Candidates.Select(candidate => candidate.Cost));
        Assert.Equal([0, 2, null, null, null], system.Candidates.Select(candidate => candidate.MaxCount));
        Assert.Equal(10, Assert.IsType<GeneratingUnit>(offers["solar"].Equipment).CapacityMw.At(1));
        Assert.Equal([15, 30], Assert.IsType<GeneratingUnit>(offers["coal"].Equipment).States!.AvailableMw.Order());
        Assert.True(offers["line"].Equipment is Tie { From: "N", To: "S", CapacityMw.Nominal: 5, Outage.ForcedOutageRate: 0.25 });
        Assert.True(offers["battery"].Equipment is Store { Area: "S", DischargeMw.Nominal: 4, ChargeMw.Nominal: 2, EnergyMwh.Nominal: 16 });
        Assert.True(offers["shift"].Equipment is DemandResponse { CapacityMw.Nominal: 2, PaybackHours.Nominal: 8 });
    }
}
