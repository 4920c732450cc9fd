namespace Headroom.Tests;

/// <summary>Titles, totals and notes.</summary>
public class SavedRowsTests
{
    private const string Head = "name,capacity_mw,count,forced_outage_rate";
    private const string Fleet = Head + " | a,10,2,0.1 | b,20,1,0.2";

    [Theory]
    [InlineData("Fleet |  | " + Fleet, "header is row 3.*'Fleet'")]
    [InlineData("Name,My fleet | Date,2030-01-01 | Unit,MW | " + Fleet, "header is row 4")]
    [InlineData("Plant,Size,,Outages | " + Fleet, "header is row 2")]
    [InlineData("```csv | " + Fleet + " | ```", "row 5, a note")]
    [InlineData(Fleet + " | Total,30,,", "row 4, a total")]
    [InlineData(Fleet + " | TOTAL:,30,3,0.3", "row 4, a total")]
    [InlineData(Fleet + " | Summe,40,3,0.15", "row 4, a total")]
    [InlineData(Fleet + " | Total installed capacity,40,,", "row 4, a total")]
    [InlineData(Fleet + " | ,30,3,", "row 4, a total")]
    [InlineData(Head + " | a,10,2,0.1 | Coal total,20,, | b,20,1,0.2 | Subtotal,20,, | Total,40,,", "row 3.*row 5.*row 6")]
    [InlineData(Head + " | a,10,2,0.1 | " + Head + " | b,20,1,0.2", "row 3, the header again")]
    [InlineData(Fleet + " | Source: the ministry, 2030", "row 4, a note")]
    [InlineData(Fleet + " | * provisional,,, | (2 rows affected) | End of report", "row 4.*row 5.*row 6")]
    [InlineData(Fleet + " |  | Prepared by the planning office,,,", "row 5, a note")]
    [InlineData(Head + ",mttr_h | a,10,2,0.1,5 | b,20,1,0.2", "row 3: found 4 of 5 cells")]
    public void What_is_no_unit_is_skipped_and_named(string text, string warning)
    {
        using TableFolder folder = new($"units.csv {text}");
        Assert.Equal([("a", 2), ("b", 1)], folder.Read().Units.Select(unit => (unit.Name, unit.Count)));
        Assert.Matches(warning, string.Concat(folder.Warnings));
    }

    [Theory]
    [InlineData("Total Antwerp", "Total Antwerp")]
    [InlineData("'Total", "Total")]
    [InlineData("Source", "Source")]
    [InlineData("Notes: east", "Notes: east")]
    [InlineData("# 3", "# 3")]
    [InlineData("Peak", "Peak")]
    [InlineData("name", "name")]
    public void A_real_unit_is_kept_whatever_its_name(string cell, string name)
    {
        foreach (string text in new[] { $"{Fleet} |  | {cell},7,1,0.5", $"{Head} | {cell},7,1,0.5 | a,40,1,0" })
        {
            using TableFolder folder = new($"units.csv {text}");
            PowerSystem system = folder.Read();
            Assert.Equal(47, system.InstalledMw);
            Assert.Contains(name, system.Units.Select(unit => unit.Name));
            Assert.Empty(folder.Warnings);
        }
    }

    [Fact]
    public void An_owner_called_total_and_a_state_called_max_are_data()
    {
        using TableFolder folder = new(
            "units.csv owner,name,capacity_mw,forced_outage_rate | x,a,10,0 | y,b,10,0 | Total,c,20,0 | z,Max,5,",
            "unit_states.csv unit,state,available_mw,probability | Max,up,5,0.5 | Max,total outage,0,0.5");
        Assert.Equal(45, folder.Read().InstalledMw);
    }

    [Theory]
    [InlineData(Fleet + " | Total,7,1,0.5", "row 4.*sums")]
    [InlineData(Fleet + " | Total Antwerp,30,1,0.5", "row 4.*sums")]
    [InlineData(Head + " | Total,30,1,0.1 | a,10,1,0.1 | b,20,1,0.1", "row 2.*sums")]
    [InlineData(Fleet + " | gas 3,,,", "row 4, column capacity_mw")]
    [InlineData(Fleet + " | gas", "row 4, column capacity_mw")]
    [InlineData(Fleet + " | ,7,1,0.5", "row 4, column name")]
    [InlineData(Head + " | a,-,-,- | b,1,1,0", "row 2, column capacity_mw")]
    [InlineData("a,10,2,0.1 | b,20,1,0.2", "where the header should be")]
    [InlineData("name,capacity_mw,forced_outage_rate,count | a,10,0,05,", "row 2: found 5 cells")]
    [InlineData("name;capacity_mw;forced_outage_rate | a;1;1;0", "row 2: found 4 cells")]
    public void A_row_that_may_be_either_is_refused(string text, string pattern)
    {
        using TableFolder folder = new($"units.csv {text}");
        Assert.Matches(pattern, folder.Refusal().Message);
    }

    [Theory]
    [InlineData("hour,North | 1,5 | 2,6 | Total,11 | Average,5.5 | Max,6")]
    [InlineData("hour,North | 1,5 | 2,6 | ,11")]
    [InlineData("Unit,MW | hour,North | 1,5 | 2,6 | Generated,2030-01-01")]
    [InlineData("Date,2030-01-01 | hour,1 | 1,5 | 2,6")]
    [InlineData("hour,North | h,kW | 1,5000 | 2,6000")]
    [InlineData("hour,North,Total | 1,5,5 | 2,6,6")]
    [InlineData("hour,North | 1,5 | # meter changed | 2,6 | These figures are provisional, and may change")]
    public void What_is_no_hour_is_skipped_and_named(string text)
    {
        using TableFolder folder = new($"load.csv {text}");
        Assert.Equal([5, 6], ((LoadSeries)folder.Read().Load).TotalMw.ToArray());
        Assert.NotEmpty(folder.Warnings);
    }

    [Fact]
    public void A_remark_in_the_first_column_hides_no_row()
    {
        PowerSystem system = TableFolder.SystemOf(
            "load.csv comment,hour,load_mw | ,1,1 | Peak,2,9 | Note: holiday,3,2 | # 4,4,3 | Total,5,4",
            "units.csv category,name,capacity_mw,forced_outage_rate | ,a,1,0 | Total,b,2,0");
        Assert.Equal((19, 3), (system.Load.EnergyMwh, system.InstalledMw));
    }

    [Fact]
    public void A_column_of_sums_is_never_an_area_unnoticed()
    {
        const string units = "units.csv name,capacity_mw,forced_outage_rate,area | a,1,0,A";
        using TableFolder wrong = new(units, "load.csv hour,A,B,Total | 1,10,20,40");
        Assert.Contains("the sum of the areas, 30", wrong.Refusal().Message);
        using TableFolder unnamed = new(units, "load.csv hour,A,B,Nation | 1,1,2,3 | 2,2,2,4 | 3,5,1,6");
        unnamed.Read();
        Assert.Contains("Nation counts as an area", Assert.Single(unnamed.Warnings));
    }

    [Fact]
    public void Rows_between_ditto_marks_are_missed_aloud()
    {
        using TableFolder folder =
            new("units.csv name,capacity_mw,forced_outage_rate,category | a,1,0,gas | b,1,0,\" | c,1,0,\"");
        folder.Read();
        Assert.Matches("row 3.*'c,1,0,'.*stray quote", Assert.Single(folder.Warnings));
    }

    [Fact]
    public void A_table_may_be_in_a_text_file_unless_there_is_a_csv()
    {
        using TableFolder folder = new("Units.txt name\tcapacity_mw\tforced_outage_rate | a\t7\t0");
        Assert.Equal(10, folder.Read().InstalledMw);
        Assert.Equal("Reading units.csv, and not Units.txt.", Assert.Single(folder.Warnings));
        File.Delete(folder.PathOf("units.csv"));
        Assert.Equal(7, folder.Read().InstalledMw);
        Assert.Contains("only CSV is replaced", CommandRun.Refusal("convert", "five-60mw", folder.Root, "--force"));
    }
}
