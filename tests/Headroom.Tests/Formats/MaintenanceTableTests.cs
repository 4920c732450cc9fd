using Headroom.Formats;

namespace Headroom.Tests;

public class MaintenanceTableTests
{
    private const string Units = "units.csv name,capacity_mw,count,forced_outage_rate | a,10,1,0.1 | b,5,2,0.1";
    private const string Hours = "hour,load_mw | 1,5 | 2,5 | 3,5 | 4,5";
    private const string Days = "day,load_mw | 2030-01-30,5 | 2030-01-31,5 | 2030-02-01,5";
    private const string HalfHours = "time,load_mw | 2030-01-01 23:00,5 | 2030-01-01 23:30,5 | 2030-01-02 00:00,5";

    private const string ClockChange =
        "time,load_mw | 2030-03-31T00:00+01:00,5 | 2030-03-31T01:00+01:00,5 | 2030-03-31T03:00+02:00,5 | 2030-03-31T04:00+02:00,5";

    [Theory]
    [InlineData(Hours, "2,3", 1, 3)]
    [InlineData(Hours, "4,4", 3, 4)]
    [InlineData("day,load_mw | 1,5 | 2,5 | 3,5", "2,3", 24, 72)]
    [InlineData(Days, "2030-01-31,2030-01-31", 24, 48)]
    [InlineData(HalfHours, "2030-01-01 23:30,2030-01-02 00:30", 0.5, 1.5)]
    [InlineData(ClockChange, "2030-03-31 01:00,2030-03-31 04:00", 1, 3)]
    [InlineData(ClockChange, "2030-03-31T00:00Z,2030-03-31T05:00+02:00", 1, 4)]
    public void Start_and_end_are_in_the_terms_of_the_load_and_survive_writing(string load, string cells, double from, double to)
    {
        using TableFolder folder = new(Units, $"load.csv {load}", $"maintenance.csv unit,start,end | a,{cells}");

        Assert.Equal([new(1, from, to)], folder.Read().Units[0].PlannedOutages.ToArray());
        Assert.Empty(SystemTables.WriteFolder(folder.Read(), folder.Root, overwrite: true));
        Assert.Equal([new(1, from, to)], folder.Read().Units[0].PlannedOutages.ToArray());
        Assert.Empty(folder.Warnings);
    }

    [Fact]
    public void Weeks_count_from_the_first_hour_and_are_written_as_weeks()
    {
        using TableFolder folder = new();
        PowerSystem system = SystemFile.Read(Repository.System("ieee-rts-79-maintenance"));

        Assert.Empty(SystemTables.WriteFolder(system, folder.Root, overwrite: true));

        Assert.Equal([new(1, 8 * 168, 14 * 168), new(2, 33 * 168, 39 * 168)],
            system.Units.Single(x => x.Name == "U400").PlannedOutages.ToArray());
        Assert.Equal(system.Units.SelectMany(x => x.PlannedOutages), folder.Read().Units.SelectMany(x => x.PlannedOutages));
        Assert.Contains("U400,2,34,6", File.ReadAllLines(folder.PathOf("maintenance.csv")));
    }

    [Theory]
    [InlineData("2030-01-01 23:00,2030-01-02", "back at 00:00")]
    [InlineData("2030-01-01 23:10,2030-01-01 23:20", "changes nothing")]
    public void A_row_that_may_not_do_what_was_meant_gives_a_warning(string cells, string warning)
    {
        using TableFolder folder = new($"load.csv {HalfHours}", $"maintenance.csv unit,start,end | a,{cells}");

        folder.Read();

        Assert.Contains(warning, Assert.Single(folder.Warnings));
    }

    [Theory]
    [InlineData(Hours, "unit,start,end | c,1,2", "row 2, column unit: found 'c'; expected the name of a unit: a, b")]
    [InlineData(Hours, "unit,start,end | b,1,2", "no column copy")]
    [InlineData(Hours, "unit,copy,start,end | b,,1,2", "column copy: found an empty cell")]
    [InlineData(Hours, "unit,copy,start,end | b,3,1,2", "from 1 to its count of 2")]
    [InlineData(Hours, "unit,start,end | a,3,2", "ends after it starts")]
    [InlineData(Hours, "unit,start,end | a,0,2", "column start: found '0'")]
    [InlineData(Hours, "unit,start,end | a,1,5", "ends within the period, hours 1 to 4")]
    [InlineData(
        Hours, "unit,start,end | a,3,4 | a,1,3", "row 2: found an outage that overlaps that of the same machine in row 3")]
    [InlineData(
        Hours, "unit,start_week,weeks | a,1,1", "column weeks: found '1'; expected an outage that ends within the period")]
    [InlineData(Hours, "unit,start_week,weeks | a,0,0.01", "a week from 1 on")]
    [InlineData(Hours, "unit,start_week,weeks | a,1,0", "above 0")]
    [InlineData(Hours, "unit,start_week | a,1", "expected a column weeks")]
    [InlineData(Hours, "unit,copy | a,1", "expected a column start_week or start")]
    [InlineData(Hours, "unit,start_week,weeks,start,end | a,1,0.01,1,2", "both weeks and a start or end")]
    [InlineData(Days, "unit,start,end | a,2030-01-29,2030-01-31", "begins within the period, 2030-01-30 to 2030-02-01")]
    [InlineData(Days, "unit,start,end | a,1,2", "expected a date")]
    [InlineData(HalfHours, "unit,start,end | a,2030-01-01T23:00Z,2030-01-02 00:00", "no offset from UTC")]
    public void A_bad_row_is_named(string load, string table, string message)
    {
        using TableFolder folder = new(Units, $"load.csv {load}", $"maintenance.csv {table}");

        Assert.Contains(message, folder.Refusal().Message);
    }

    [Fact]
    public void Planned_outages_need_a_load_in_time_order()
    {
        using TableFolder folder = new("load_levels.csv load_mw,hours | 5,8760", "maintenance.csv unit,start_week,weeks | a,1,1");

        Assert.Contains("load_levels.csv has no order in time", folder.Refusal().Message);
    }
}
