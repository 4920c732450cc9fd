namespace Headroom.Tests;

public class BadTablesTests
{
    private const string Units = "units.csv name,capacity_mw,forced_outage_rate";
    private const string WithStates = "units.csv name,capacity_mw | a,10";
    private const string TwoStates = "unit_states.csv unit,state,available_mw | a,up,10 | a,down,0";
    private const string Wind = Units + ",profile | a,10,0,wind";

    [Theory]
    [InlineData("units.csv, row 2, column capacity_mw: found 'NaN'", Units + " | a,NaN,0")]
    [InlineData("row 3, column name: found 'a'.*duplicate of row 2", Units + " | a,1,0 | a,2,0")]
    [InlineData("column cuont.*mean count", Units + ",cuont | a,1,0,3")]
    [InlineData("column mttr.*mean mttr_h", Units + ",mttr | a,1,0,3")]
    [InlineData("expected a column capacity_mw", "units.csv name,size,forced_outage_rate | a,1,0")]
    [InlineData("expected a column forced_outage_rate", WithStates)]
    [InlineData("a second time", Units + ",Name | a,1,0,b")]
    [InlineData("found '1.5'; expected a whole number", Units + ",count | a,1,0,1.5")]
    [InlineData("limit is 200,000", Units + ",count | a,1,0,200000 | b,1,0,1")]
    [InlineData("row 2: found no outage data", Units + " | a,1,")]
    [InlineData("found '0.1'; expected 0.2,.*contradict", Units + ",mttf_h,mttr_h | a,1,0.1,40,10")]
    [InlineData("found '0'; expected 0.2,.*contradict", Units + ",mttf_h,mttr_h | a,1,0,40,10")]
    [InlineData("repair_rate_per_day.*contradict", Units + ",mttr_h,repair_rate_per_day | a,1,0.1,24,2")]
    [InlineData("column mttr_h: found '0'", Units + ",mttr_h | a,1,0.1,0")]
    [InlineData("column mttf_h.*repair figure", "units.csv name,capacity_mw,mttf_h | a,1,10")]
    [InlineData("column up_time.*repair figure", Units + ",up_time | a,1,0.1,weibull:2")]
    [InlineData("column up_time: found 'weibull:0'", Units + ",mttr_h,up_time | a,1,0.1,5,weibull:0")]
    [InlineData("row 2: found 4 cells", Units + " | a,1,0,1")]
    [InlineData("row 2: found 5 cells", Units + ",comment | a,1,0,1,")]
    [InlineData("ambiguous.*--decimal", Units + " | a,\"1,234\",0")]
    [InlineData("row 2.*quote", Units + ",comment | a,1,0,\"open | b,1,0,")]
    [InlineData("row 4, column name: found 'Total'.*sums", Units + " | a,1,0 | b,2,0 | Total,4,0")]
    [InlineData("column level.*sums", "load_levels.csv level,load_mw,hours | a,1,1 | b,2,1 | Sum:,4,3")]
    [InlineData("empty", "units.csv ")]
    [InlineData("at least one row", Units)]
    [InlineData("row 3, column area: found 'B'", Units + ",area | a,1,0,A | b,1,0,B")]
    [InlineData("column area: found 'C'.*A, B", Units + ",area | a,1,0,C", "load.csv hour,A,B | 1,1,1")]
    [InlineData("sum of 0.9", WithStates, "unit_states.csv unit,state,available_mw,probability | a,up,10,0.8 | a,down,0,0.1")]
    [InlineData("row 2, column available_mw: found '11'", WithStates, "unit_states.csv unit,state,available_mw,probability | a,up,11,1")]
    [InlineData("column unit: found 'b'", "unit_states.csv unit,state,available_mw,probability | b,up,1,1")]
    [InlineData("column forced_outage_rate.*unit_states", "unit_states.csv unit,state,available_mw,probability | a,up,1,1")]
    [InlineData("no probability", WithStates, TwoStates)]
    [InlineData("unit 'a': The chain falls apart", WithStates, TwoStates, "unit_transitions.csv unit,from,to,rate_per_h | a,up,down,1")]
    [InlineData("column to: found 'off'", WithStates, TwoStates, "unit_transitions.csv unit,from,to,rate_per_h | a,up,off,1")]
    [InlineData("load.csv, row 3, column hour: found '3'.*gap", "load.csv hour,load_mw | 1,1 | 3,1")]
    [InlineData("row 3.*duplicate", "load.csv hour,load_mw | 1,1 | 1,1 | 2,1")]
    [InlineData("found '1.5'; expected a whole number from 1", "load.csv hour,load_mw | 1.5,1 | 1,1 | 2,1")]
    [InlineData("first day to be 1", "load.csv day,load_mw | 2,1 | 3,1")]
    [InlineData("row 3.*gap", "load.csv time,load_mw | 2030-01-01 00:00,1 | 2030-01-01 02:00,1 | 2030-01-01 03:00,1")]
    [InlineData("5 or more", "load.csv time,load_mw | 2030-01-01 00:00,1 | 2030-01-01 00:01,1")]
    [InlineData("found '01/02/2030 00:00'", "load.csv time,load_mw | 01/02/2030 00:00,1")]
    [InlineData("sum of 0.5", "load_levels.csv load_mw,probability | 1,0.5")]
    [InlineData("row 3, column load_mw.*never rises", "load_curve.csv time_fraction,load_mw | 0,1 | 1,2")]
    [InlineData("only one load", "load.csv hour,load_mw | 1,1", "load_levels.csv load_mw,hours | 1,1")]
    [InlineData("column profile: found 'wind'", Wind)]
    [InlineData("profiles.csv.*1 steps; expected 2", Wind, "profiles.csv hour,wind | 1,1")]
    [InlineData("expected the column hour", Wind, "profiles.csv day,wind | 1,1 | 2,1")]
    [InlineData("profiles.csv, row 3, column wind: found '1.2'", Wind, "profiles.csv hour,wind | 1,1 | 2,1.2")]
    [InlineData("expected '2030-01-01 00:00'", "load.csv day,load_mw | 2030-01-01,1", "profiles.csv day,wind | 2030-01-02,1")]
    [InlineData("format 2", "settings.csv key,value | format,2", "novel.csv a | 1", Units + " | a,-1,0")]
    [InlineData("row 2.*curve_of", "settings.csv key,value | curve_of,hours")]
    [InlineData("low_load_mw with it", "settings.csv key,value | exposure_factor,0.5", "load.csv day,load_mw | 1,1")]
    [InlineData("exposure_factor", "settings.csv key,value | exposure_facter,0.5")]
    [InlineData("mean settings.csv", "setting.csv key,value")]
    [InlineData("expected profiles.csv", "profiles.ods hour,wind")]
    public void One_fault_gives_one_message(string pattern, params string[] tables)
    {
        using TableFolder folder = new(tables);
        Assert.Matches(pattern, Assert.Single(folder.Refusal().Problems));
    }

    [Fact]
    public void All_problems_come_at_once_and_a_bad_column_hides_no_other()
    {
        string hours = string.Concat(Enumerable.Range(1, 500).Select(hour => $" | {hour},x"));
        using TableFolder folder = new("load.csv hour,load_mw" + hours, Units + " | a,10,1.5 | b,-4,0");
        HeadroomException refusal = folder.Refusal();
        Assert.Equal(13, refusal.Problems.Count);
        Assert.Matches("(?s)'1.5'.*'-4'.*490 more", refusal.Message);
    }

    [Theory]
    [InlineData("tables-1")]
    [InlineData("tables-1-areas")]
    public void Damaged_tables_give_a_system_or_a_clear_error(string sample)
    {
        string[] pieces = [",", "\"", "\n", "\r", "0", "1", "-", "e-320", "e13", "e308", ":", "Z", " ", "\u001b", "9999", ""];
        using TableFolder folder = new();
        string[] files = [.. Directory.GetFiles(Repository.Sample(sample)).Order()];
        foreach (string file in files)
            File.Copy(file, folder.PathOf(Path.GetFileName(file)), overwrite: true);
        Random random = new(1);
        for (int trial = 0; trial < 900; trial++)
        {
            string file = files[trial % files.Length], text = File.ReadAllText(file), copy = folder.PathOf(Path.GetFileName(file));
            for (int cuts = random.Next(1, 4); cuts > 0; cuts--)
            {
                int at = random.Next(text.Length - 2);
                text = text[..at] + pieces[random.Next(pieces.Length)] + text[(at + random.Next(3))..];
            }

            // Some file systems wait for the disk when a file is overwritten in place.
            File.Delete(copy);
            File.WriteAllText(copy, text);
            if (Record.Exception(folder.Read) is { } fault)
                Assert.True(fault is HeadroomException && !fault.Message.Contains('\u001b'), $"{text}\n{fault}");
            File.Delete(copy);
            File.Copy(file, copy);
        }
    }
}
