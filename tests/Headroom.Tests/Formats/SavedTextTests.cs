using System.Text;
using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>Encodings, delimiters and forms of numbers.</summary>
public class SavedTextTests
{
    private const string Units = "units.csv name,capacity_mw,forced_outage_rate";

    [Theory]
    [InlineData("utf-8", false, "Süd 北", null)]
    [InlineData("utf-8", true, "Süd 北", null)]
    [InlineData("utf-16", true, "Süd 北", null)]
    [InlineData("utf-16", false, "Süd 北", null)]
    [InlineData("utf-16BE", true, "Süd 北", null)]
    [InlineData("utf-16BE", false, "Süd 北", null)]
    [InlineData("utf-32", true, "Süd 北", null)]
    [InlineData("windows-1252", false, "Île Süd", "windows-1252.*'Île Süd'.*--encoding")]
    [InlineData("windows-1251", false, "Северная ТЭЦ", "windows-1251.*--encoding")]
    [InlineData("gbk", false, "上海热电厂", "--encoding")]
    [InlineData("shift_jis", false, "表ソ発電所", "--encoding")]
    [InlineData("949", false, "서울화력", "--encoding")]
    public void Any_encoding_and_line_ending_gives_the_same_names(string name, bool isMarked, string unit, string? warning)
    {
        Encoding encoding = TextEncodings.Named(name)!;
        foreach (string end in new[] { "\n", "\r\n", "\r" })
        {
            using TableFolder folder = new();
            byte[] text = encoding.GetBytes($"name\tcapacity_mw\tforced_outage_rate{end}{end}{unit}\t10\t0.1");
            File.WriteAllBytes(folder.PathOf("units.csv"), [.. isMarked ? encoding.GetPreamble() : [], .. text]);
            Assert.Equal(unit, Assert.Single(folder.Read().Units).Name);
            Assert.Matches(warning ?? "^$", string.Concat(folder.Warnings));
        }
    }

    [Theory]
    [InlineData("cp1250", "Łódź")]
    [InlineData("big5", "台中電廠")]
    [InlineData("850", "Süd")]
    public void A_code_page_can_be_named_and_leaves_unicode_alone(string name, string area)
    {
        using TableFolder folder = new($"load.csv hour,{area},B | 1,1,2");
        File.WriteAllText(folder.PathOf("units.csv"), $"{Units[10..]},area\na,10,0,{area}\n", TextEncodings.Named(name)!);
        Assert.Contains("--encoding", CommandRun.Refusal("check", folder.Root));
        Assert.Equal(10, CommandRun.Json("check", folder.Root, "--encoding", name).Number("installed_mw"));
        Assert.Contains("code page", CommandRun.Refusal("check", folder.Root, "--encoding", "klingon"));
    }

    [Fact]
    public void A_stray_byte_spoils_no_other_letter()
    {
        using TableFolder folder = new();
        File.WriteAllBytes(
            folder.PathOf("units.csv"), [.. Encoding.UTF8.GetBytes($"{Units[10..]}\nSârü"), 0xEB, .. "\0,1,0\n\u001A"u8]);
        Assert.Equal("Sârüë", Assert.Single(folder.Read().Units).Name);
    }

    [Theory]
    [InlineData("hour;load_mw | 1;1,5 | 2;2", 1.5, 2)]
    [InlineData("Load, by hour | hour;load_mw | 1;1,5 | 2;2,5 | Source: meters, corrected", 1.5, 2.5)]
    [InlineData("sep=; | hour;load_mw | 1;1.5 | 2;2", 1.5, 2)]
    [InlineData("hour|load_mw | 1|1.5 | 2|2", 1.5, 2)]
    [InlineData("hour,load_mw,note | 1,1.5,a;b;c;d | 2,2,a;b;c;d", 1.5, 2)]
    [InlineData("\"hour\", \"load_mw\"  | 1, \"1,234.5\" | 2 , \"2\" ", 1234.5, 2)]
    [InlineData("hour,load_mw | 1,5, | 2,6,", 5, 6)]
    [InlineData(",,, | ,hour,load_mw, | ,1,5, | ,2,6, | ,,,", 5, 6)]
    [InlineData(",hour,North | 0,1,5 | 1,2,6", 5, 6)]
    [InlineData("hour,load_mw | 1,1.234 | 2,2.345", 1.234, 2.345)]
    [InlineData("hour,load_mw | 1,\"1,234\" | 2,950.5", 1234, 950.5)]
    [InlineData("hour,load_mw | 1,\"2,850\" | 2,950", 2850, 950)]
    [InlineData("hour,load_mw | 1,1.234 | 2,\"950,5\"", 1234, 950.5)]
    [InlineData("hour;load_mw | 1;1,234 | 2;0,125", 1.234, 0.125)]
    [InlineData("hour;load_mw | 1;1.234 | 2;1.234.567", 1234, 1234567)]
    [InlineData("hour;load_mw | 1;1\u00A0234,5 | 2;1'234.5", 1234.5, 1234.5)]
    [InlineData("hour;load_mw | 1;12,34,567 | 2;1,5E+03", 1234567, 1500)]
    [InlineData("hour;load_mw | 1;=\"12\" | 2;１２．５", 12, 12.5)]
    [InlineData("hour;load_mw | 1;12 MW | 2;1,5 GW", 12, 1500)]
    [InlineData("hour;load_mw;other | 1;1,234;0,5 | 2;2,345;1", 1.234, 2.345)]
    public void A_load_is_read_in_any_form(string text, double first, double second) =>
        Assert.Equal([first, second], ((LoadSeries)TableFolder.SystemOf($"load.csv {text}").Load).TotalMw.ToArray());

    [Theory]
    [InlineData("hour;load_mw | 1;1,234 | 2;1,345", 1345, 1.345)]
    [InlineData("hour\tload_mw | 1\t1.234 | 2\t1.345", 1.345, 1345)]
    [InlineData("hour,load_mw | 1,\"1,234\" | 2,1", 1234, 1.234)]
    [InlineData("hour;load_mw | 1;0,5 | 2;0.5 | 3;1,234", 1234, 1.234)]
    [InlineData("hour;load_mw | 1;0,5 | 2;1,234 | 3;0.5", 1234, 1.234)]
    [InlineData("hour,load_mw,note | 1,1.234,\"1,2\"", 1.234, 1234)]
    public void A_number_with_two_readings_is_settled_by_the_option(string text, double withPoint, double withComma)
    {
        using TableFolder folder = new($"load.csv {text}", Units + " | a,1.125,0.1");
        Assert.Matches(@"load.csv, row \d, column load_mw.*--decimal", folder.Refusal().Message);
        foreach ((string mark, double peak) in new[] { ("point", withPoint), ("comma", withComma) })
        {
            var result = CommandRun.Json("check", folder.Root, "--decimal", mark);
            Assert.Equal((peak, 1.125), (result.Number("peak_mw"), result.Number("installed_mw")));
        }
    }

    [Theory]
    [InlineData("1,23,4")]
    [InlineData("1.2.3")]
    [InlineData("1 5")]
    [InlineData("1,234.567,8")]
    [InlineData("12 34 567")]
    [InlineData("1234,567.8")]
    [InlineData("31.12.2023")]
    [InlineData("50%")]
    [InlineData("5 MWh")]
    [InlineData("(5)")]
    public void What_is_no_number_of_megawatts_is_refused(string cell)
    {
        using TableFolder folder = new($"load.csv hour;load_mw | 1;{cell}");
        Assert.Contains($"row 2, column load_mw: found '{cell}'", folder.Refusal().Message);
    }

    [Theory]
    [InlineData("Forced outage rate | a;1;7%")]
    [InlineData("Forced outage rate | a;1;7,000 %")]
    [InlineData("Forced outage rate (%) | a;1;7")]
    [InlineData("Forced outage rate [%] | a;1;7%")]
    [InlineData("forced_outage_rate_pct | a;1;7,0")]
    [InlineData("Forced outage rate (p.u.) | a;1;0,07")]
    [InlineData("Forced outage rate | ;MW;% | a;1;7")]
    public void A_percentage_is_the_very_fraction(string rest) =>
        Assert.Equal(
            0.07, Assert.Single(TableFolder.SystemOf($"units.csv Name;Capacity (MW);{rest}").Units).Outage.ForcedOutageRate);

    [Theory]
    [InlineData("Capacity (kW)", "1100.1", 1.1001)]
    [InlineData("CAPACITY [GW]", "1.1", 1100)]
    [InlineData("capacity_kw", "1100", 1.1)]
    [InlineData("CapacityKW", "1100", 1.1)]
    [InlineData("Capacity in kW", "1100", 1.1)]
    [InlineData("Capacity / kW", "1100", 1.1)]
    [InlineData("Capacity (кВт)", "1100", 1.1)]
    [InlineData("Capacity（万千瓦）", "11", 110)]
    [InlineData("Capacity (million kW)", "11", 11000)]
    [InlineData("Capacity (W)", "11", 11e-6)]
    public void A_capacity_is_converted_and_that_is_said(string name, string cell, double mw)
    {
        using TableFolder folder = new($"units.csv name,{name},forced_outage_rate | a,{cell},0");
        Assert.Equal(mw, folder.Read().InstalledMw);
        Assert.Matches("units.csv: converted .* to MW", Assert.Single(folder.Warnings));
    }

    [Fact]
    public void Times_rates_prices_and_profiles_are_converted()
    {
        GeneratingUnit unit = Assert.Single(TableFolder.SystemOf(
            "units.csv name,capacity (MWe),MTTR (days),Failure rate (1/h),Cost (ct/kWh),profile | a,10,2,0.01,4.5,Wind",
            "profiles.csv hour,wind (%) | 1,50 | 2,25").Units);
        Assert.Equal((48, 45, 2.5), (unit.Outage.MeanTimeToRepair, unit.CostPerMwh, unit.CapacityMw.At(1)));
        Assert.Equal(48 / 148.0, unit.Outage.ForcedOutageRate, 12);
    }

    [Fact]
    public void The_energy_of_a_step_becomes_power_and_an_area_keeps_its_name()
    {
        using TableFolder folder = new(
            Units + ",area | a,1,0,NORTH",
            "load.csv time,North (kWh),south_gw,Price (EUR/MWh) | 2030-01-01 00:00,500,1,80 | 2030-01-01 00:15,250,2,90");
        LoadSeries load = (LoadSeries)folder.Read().Load;
        Assert.Equal(["North", "south"], load.Areas);
        Assert.Equal([1002, 2001], load.TotalMw.ToArray());
        Assert.Matches("extra column Price.*energy of each 15 minutes", string.Concat(folder.Warnings));
    }

    [Theory]
    [InlineData("load.csv hour,North (MVA) | 1,1", "gives no load")]
    [InlineData("load.csv hour,North (10 MW) | 1,1", "gives no load")]
    [InlineData("load.csv hour,North (x1000) | 1,1", "gives no load")]
    [InlineData("load.csv hour,North kWh/day | 1,1", "gives no load")]
    [InlineData("load.csv day,Load (MWh) | 1,1", "each day's peak")]
    [InlineData("load_levels.csv North (MWh),hours | 1,1", "gives no load")]
    [InlineData("load.csv Demand in GW | hour,North | 1,1", "speaks of GW")]
    [InlineData("load.csv hour,North | 1,1 | All values in kW.", "speaks of kW")]
    [InlineData("load.csv hour,North,North (kW) | 1,1,1", "a second time")]
    [InlineData(Units + ",capacity_kw | a,1,0,1000", "a second time")]
    [InlineData("units.csv <html><table>", "web page")]
    [InlineData("units.csv \u0001\0\0x", "not text")]
    public void What_cannot_be_converted_is_refused(string table, string cause)
    {
        using TableFolder folder = new(table);
        Assert.Contains(cause, folder.Refusal().Message);
    }
}
