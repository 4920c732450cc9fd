namespace Headroom.Tests;

public class UsersTextTests
{
    internal static readonly string[] Names = ["<script>", "[red]", "=1+1", "</svg><img src=x>", "a_{b}&amp;{0}"];

    internal static TableFolder System() => new(
        "units.csv name,capacity_mw,forced_outage_rate,cost_per_mwh | " + string.Join(
            " | ", Names.Select(name => $"{name},1,0.1,5")),
        "settings.csv key,value | name,</title><script>alert(1)</script> | source,<img src=x>\u001b\u202e\uffff");

    [Fact]
    public void Names_stay_text_in_the_page_the_terminal_and_the_tables()
    {
        using TableFolder folder = System();
        using Report report = new("cost", folder.Root, "--out", folder.PathOf("out"));

        Assert.DoesNotMatch("<script|<img|[\u001b\u202e\uffff]", report.Html);
        Assert.Equal(["</title><script>alert(1)</script>"], report.All("<h1>(.*?)</h1>"));
        string[] drawn = [.. report.All("<text[^>]*>(.*?)</text>").Select(text => text.Replace("\u200b", ""))];
        foreach (string name in Names)
        {
            Assert.Contains(name, report.All("<td><span>(.*?)</span>"));
            Assert.Contains(name, drawn);
            Assert.Contains($"\n{name} ", report.Output);
        }

        Assert.Equal(
            Names.Select(name => name == "=1+1" ? "'=1+1" : name).Order(StringComparer.Ordinal),
            File.ReadLines(folder.PathOf("out/units.csv")).Skip(1).Select(line => line.Split(',')[0].Trim('"'))
                .Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_long_name_of_characters_beyond_sixteen_bits_is_cut_in_a_chart()
    {
        string name = "x" + string.Concat(Enumerable.Repeat("😀", 40));
        using TableFolder folder = new($"units.csv name,capacity_mw,forced_outage_rate,cost_per_mwh | {name},10,0.1,5");
        using Report report = new("cost", folder.Root);

        Assert.Contains(name, report.All("<td>(.*?)</td>"));
        Assert.Contains(
            report.All("<text[^>]*>(.*?)</text>"), text => text.StartsWith("x😀", StringComparison.Ordinal) && text.Contains('…'));
    }
}
