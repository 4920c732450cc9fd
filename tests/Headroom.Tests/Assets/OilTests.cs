using System.Text.Json.Nodes;

namespace Headroom.Tests;

public sealed class OilTests
{
    /// <summary>Table 7.3 of Jirutitijaroen (2007): the top of each of the first three conditions.</summary>
    [Theory]
    [InlineData("h2_ppm", 100, 700, 1800)]
    [InlineData("ch4_ppm", 120, 400, 1000)]
    [InlineData("c2h2_ppm", 35, 50, 80)]
    [InlineData("c2h4_ppm", 50, 100, 200)]
    [InlineData("c2h6_ppm", 65, 100, 150)]
    [InlineData("co_ppm", 350, 570, 1400)]
    [InlineData("co2_ppm", 2500, 4000, 10000)]
    [InlineData("tdcg_ppm", 720, 1920, 4630)]
    public void A_gas_changes_condition_just_past_each_limit(string gas, int first, int second, int third) => Assert.Equal(
        [1, 2, 2, 3, 3, 4],
        Column("gas_condition", $"{gas} | {first} | {first + 1} | {second} | {second + 1} | {third} | {third + 1}"));

    /// <summary>Table 7.4, at rates of 9, 10, 30 and 31 ppm a day.</summary>
    [Theory]
    [InlineData(720, new[] { 365.0, 91, 91, 30 })]
    [InlineData(721, new[] { 91.0, 30, 30, 30 })]
    [InlineData(4630, new[] { 30.0, 7, 7, 7 })]
    [InlineData(4631, new[] { 7.0, 1, 1, 1 })]
    public void The_interval_follows_the_total_and_its_rate(int total, double[] days)
    {
        int[] rates = [9, 10, 30, 31];
        string rows =
            string.Concat(rates.Select(rate => $" | t{rate},2024-03-09,{total} | t{rate},2024-02-28,{total - 10 * rate}"));

        Assert.Equal(days, Column("interval_days", $"name,date,tdcg_ppm{rows}").Where((_, row) => row % 2 == 1));
    }

    /// <summary>Tables 7.1 and 7.2.</summary>
    [Theory]
    [InlineData("water_ppm | 69,35 | 69,36 | 70,26 | 288,25 | 300,21 | 345,20", new[] { 1.0, 2, 2, 1, 2, 1 })]
    [InlineData("tension_mn_per_m | 69,24 | 138,25 | 345,29 | 345,30 | 69,16 | 69,15", new[] { 1.0, 2, 2, 1, 3, 4 })]
    [InlineData("acidity_mg_koh_per_g | 138,0.2 | 345,0.2 | 138,0.21 | 138,0.5 | 138,0.51", new[] { 1.0, 2, 3, 3, 4 })]
    [InlineData("breakdown_40mil_kv | 69,23 | 138,25 | 500,26", new[] { 1.0, 2, 1 })]
    [InlineData("breakdown_80mil_kv | 69,34 | 138,44 | 500,45", new[] { 1.0, 2, 1 })]
    [InlineData("breakdown_100mil_kv | 69,25 | 500,26", new[] { 2.0, 1 })]
    public void The_group_follows_the_voltage_class(string table, double[] groups) =>
        Assert.Equal(groups, Column("oil_group", $"voltage_kv,{table}"));

    [Fact]
    public void The_total_leaves_out_carbon_dioxide_and_the_output_names_the_editions()
    {
        JsonNode result = CommandRun.Json("asset", "oil-samples", "--oil"), last = result["oil_grades"]![3]!;

        Assert.Equal((2218, 44.8), (last.Number("tdcg_ppm"), last.Number("tdcg_ppm_per_day")));
        Assert.Equal("2025-02-16", (string?)last["next_date"]);
        Assert.Null(result["oil_grades"]![2]!["tdcg_ppm_per_day"]);
        Assert.Contains("C57.104-1991", CommandRun.Of("asset", "oil-samples", "--oil").Output);
    }

    [Fact]
    public void A_total_is_not_made_from_some_of_the_gases()
    {
        using TableFolder folder = new("oil.csv h2_ppm,co_ppm,o2_ppm | 50,60,20000");
        JsonNode result = CommandRun.Json("asset", folder.PathOf("oil.csv"), "--oil");

        Assert.Null(result["oil_grades"]![0]!["tdcg_ppm"]);
        Assert.Contains("no total", (string?)result["warnings"]![0]);
    }

    [Fact]
    public void A_result_below_detection_is_graded_at_its_bound_and_adds_nothing_to_the_total()
    {
        const string Table = "h2_ppm;ch4_ppm;c2h2_ppm;c2h4_ppm;c2h6_ppm;co_ppm;co2_ppm;tdcg_ppm"
            + " | 40;<1;< 0,5;ND;n.d.;200;n/a;240 | 40;5;<40;<LOD;0;200;900;285";

        Assert.Equal([240, 245], Column("tdcg_ppm", Table));
        Assert.Equal([1, 2], Column("gas_condition", Table));
        Assert.Equal([1], Column("oil_group", "voltage_kv,breakdown_40mil_kv,acidity_mg_koh_per_g | 138,>60,<0.01"));
    }

    [Theory]
    [InlineData("03/01/2024", "13/01/2024", "")]
    [InlineData("1/3/2024", "1/13/2024", "")]
    [InlineData("01.03.2024", "11.03.2024", "")]
    [InlineData("3-Jan-24", "13 January 2024", "")]
    [InlineData("03/01/2024", "03/11/2024", "--date-order=mdy")]
    public void Dates_are_read_in_any_form_that_the_column_settles(string first, string tenDaysOn, string option)
    {
        using TableFolder folder = new($"oil.csv date,tdcg_ppm | {first},100 | {tenDaysOn},150");
        JsonNode result = CommandRun.Json(["asset", folder.PathOf("oil.csv"), "--oil", .. option == "" ? [] : new[] { option }]);

        Assert.Equal(5, result["oil_grades"]![1]!.Number("tdcg_ppm_per_day"));
    }

    [Fact]
    public void Own_limits_replace_the_built_in_ones_and_the_written_limits_read_back()
    {
        using TableFolder folder = new("oil.csv c2h2_ppm | 5", "own.csv test,condition,limit,source | c2h2_ppm,1,1,Our rule");
        string[] grade = ["asset", folder.PathOf("oil.csv"), "--oil", "--limits"];
        JsonNode result = CommandRun.Json([.. grade, folder.PathOf("own.csv"), "--out", folder.PathOf("out")]);

        Assert.Equal(2, result["oil_grades"]![0]!.Number("gas_condition"));
        Assert.Contains("Our rule: c2h2_ppm", result["standards"]!.AsArray().Select(line => (string?)line));
        Assert.Equal(result.ToString(), CommandRun.Json([.. grade, folder.PathOf("out/oil_limits.csv")]).ToString());
    }

    [Theory]
    [InlineData("h2_ppm | -1", "h2_ppm,1,1,", "found '-1'")]
    [InlineData("h2_ppm | >100", "h2_ppm,1,1,", "does not say how bad")]
    [InlineData("h2_ppm | <1.000", "h2_ppm,1,1,", "a plain number")]
    [InlineData("date,tdcg_ppm | 03/01/2024,5 | 03/11/2024,6", "h2_ppm,1,1,", "--date-order")]
    [InlineData("water_ppm | 20", "h2_ppm,1,1,", "no voltage_kv")]
    [InlineData("date,tdcg_ppm | 2024-01-01,5 | 2024-01-01,6", "h2_ppm,1,1,", "another date or name than in row 2")]
    [InlineData("transformer,h2_ppm | a,5", "h2_ppm,1,1,", "did you mean name?")]
    [InlineData("h2_ppm,tdcg_ppm | 500,100", "h2_ppm,1,1,", "the sum of the combustible gases")]
    [InlineData("h2_ppm | 1", "h2_ppm,1,800,", "at least as strict")]
    [InlineData("h2_ppm | 1", "water_ppm,1,30,69", "above 69 kV")]
    public void Bad_samples_and_limits_are_refused(string samples, string limit, string says)
    {
        using TableFolder folder = new($"oil.csv {samples}", $"own.csv test,condition,limit,up_to_kv | {limit}");

        Assert.Contains(
            says, CommandRun.Refusal("asset", folder.PathOf("oil.csv"), "--oil", "--limits", folder.PathOf("own.csv")));
    }

    private static double[] Column(string key, string table)
    {
        using TableFolder folder = new($"oil.csv {table}");
        JsonNode result = CommandRun.Json("asset", folder.PathOf("oil.csv"), "--oil");
        return [.. result["oil_grades"]!.AsArray().Select(row => row!.Number(key))];
    }
}
