using System.IO.Compression;
using Headroom.Formats;

namespace Headroom.Tests;

public class WorkbookTests
{
    [Fact]
    public void The_stored_workbook_holds_the_stored_tables() => Assert.Equal(
        SystemDigest.Of(SystemFile.Read(Repository.Sample("tables-1-areas"))),
            SystemDigest.Of(SystemFile.Read(Repository.Sample("tables-1-areas.xlsx"))));

    /// <summary>
    /// Written by openpyxl and xlwt, with a title, a total, dates, cells formatted as percent, and numbers as text.
    /// </summary>
    [Theory]
    [InlineData("typed.xlsx")]
    [InlineData("typed.xls")]
    public void A_workbook_of_another_program_is_read(string name)
    {
        List<string> warnings = [];
        PowerSystem system = SystemFile.Read(Repository.Sample(name), warnings.Add);
        Assert.Equal(
            [("Nord", 1.234, 0.07), ("Süd", 10.5, 0.05)],
            system.Units.Select(unit => (unit.Name, unit.CapacityMw.Nominal, unit.Outage.ForcedOutageRate)));
        LoadSeries load = (LoadSeries)system.Load;
        Assert.Equal((new DateTime(2023, 12, 31, 23, 0, 0), 1.0), (load.Timeline.Start, load.Timeline.StepHours));
        Assert.Equal([1.125, 2, 3], load.TotalMw.ToArray());
        Assert.Matches("the sheet Read me.*from kW.*sheet Units: the header is row 3.*row 6, a total", string.Concat(warnings));
    }

    [Theory]
    [InlineData(null, "Read me", "and not Units, Load")]
    [InlineData("load", "Load", "^$")]
    [InlineData("2", "Units", "^$")]
    public void One_sheet_is_a_table(string? wanted, string sheet, string doubt)
    {
        using IRows rows = TableFile.Of(Repository.Sample("typed.xls"), new() { Sheet = wanted }).Open!();
        Assert.Equal(sheet, rows.Form.Sheet);
        Assert.Matches(doubt, rows.Form.Doubt ?? "");
    }

    [Fact]
    public void Names_stay_text()
    {
        string[] names = ["$=A1", "+1", "007", "<script>&", "=1+1", "@x", "Total", "_x0041_", "a\u001b[31m", "{{a}}"];
        using TableFolder folder = new();
        string path = folder.PathOf("book.xlsx");
        SystemFile.Write(new(LoadSeries.Hourly([1, 2]), names.Select(name => new GeneratingUnit(name, 1))), path);
        Assert.Equal(names, SystemFile.Read(path).Units.Select(unit => unit.Name).Order(StringComparer.Ordinal));
        using ZipArchive book = ZipFile.OpenRead(path);
        Assert.All(book.Entries, part => Assert.DoesNotMatch(@"<(\w+:)?f[ >]", new StreamReader(part.Open()).ReadToEnd()));
    }

    [Fact]
    public void Init_writes_a_workbook_and_replaces_none()
    {
        using TableFolder folder = new();
        string path = folder.PathOf("mine.xlsx");
        CommandRun.Json("init", "five-60mw", path);
        Assert.Equal(300, CommandRun.Json("check", path).Number("installed_mw"));
        Assert.Contains("already exists", CommandRun.Refusal("init", "ieee-rts-79", path));
    }

    [Theory]
    [InlineData("<c r=\"B4\" t=\"e\"><v>#DIV/0!</v></c>", "sheet Units, row 4, column Capacity.*'#DIV")]
    [InlineData("<c r=\"B4\"><f>1+1</f><v></v></c>", "never have been calculated")]
    public void A_formula_without_a_result_is_named(string cell, string pattern)
    {
        using TableFolder folder = new();
        string path = Changed(folder, "xl/worksheets/sheet2.xml", xml => System.Text.RegularExpressions.Regex.Replace(
            xml, "<c r=\"B4\".*?</c>", cell));
        Assert.Matches(pattern, CommandRun.Refusal("check", path));
    }

    [Fact]
    public void A_workbook_that_declares_too_many_bytes_is_refused_unread()
    {
        using TableFolder folder = new();
        byte[] bytes = File.ReadAllBytes(Repository.Sample("typed.xlsx"));
        const int sizeInDirectory = 24;
        BitConverter.TryWriteBytes(bytes.AsSpan(bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + sizeInDirectory), 2_000_000_000);
        File.WriteAllBytes(folder.PathOf("large.xlsx"), bytes);
        Assert.Matches("unpacks to 2,000,.*limit is 400,000,000", CommandRun.Refusal("check", folder.PathOf("large.xlsx")));
    }

    [Fact]
    public void A_small_file_cannot_ask_for_a_vast_sheet()
    {
        using TableFolder folder = new();
        string rows = "<row r=\"9\"><c r=\"XFD9\"><v>1</v></c></row><row r=\"1048576\"><c r=\"A1048576\"><v>1</v></c></row>";
        string path = Changed(folder, "xl/worksheets/sheet3.xml", xml => xml.Replace("</sheetData>", rows + "</sheetData>"));
        Assert.Contains("cells or more", CommandRun.Refusal("check", path));
    }

    /// <summary>A copy of the sample with one of its parts changed.</summary>
    internal static string Changed(TableFolder folder, string part, Func<string, string> change)
    {
        string path = folder.PathOf("changed.xlsx"), xml;
        File.Copy(Repository.Sample("typed.xlsx"), path, overwrite: true);
        using ZipArchive book = ZipFile.Open(path, ZipArchiveMode.Update);
        using (StreamReader reader = new(book.GetEntry(part)!.Open()))
            xml = reader.ReadToEnd();
        book.GetEntry(part)!.Delete();
        using StreamWriter writer = new(book.CreateEntry(part).Open());
        writer.Write(change(xml));
        return path;
    }
}
