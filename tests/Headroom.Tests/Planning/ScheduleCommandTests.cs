using System.Text.Json.Nodes;

namespace Headroom.Tests;

public class ScheduleCommandTests
{
    private static readonly string Days =
        "load.csv day,load_mw | " + string.Join(" | ", Enumerable.Range(1, 28).Select(day => $"{day},{day}"));

    [Fact]
    public void The_least_risk_schedule_of_the_test_system_is_as_good_as_the_reference()
    {
        JsonNode result = CommandRun.Json("schedule", "ieee-rts-79");

        // Independent annealing found 16.554 h; levelling gives 18.3 to 19.4 h, by how ties are broken.
        Assert.InRange(result.Number("indices.lolh"), 15.5, 16.6);
        Assert.InRange(result.Number("levelled.lolh"), 18.3, 19.4);
        Assert.Equal(96, result["outages"]!.AsArray().Sum(outage => outage!.Number("weeks")));
    }

    [Fact]
    public void Assess_reads_the_table_that_is_written()
    {
        using TableFolder output = new(), folder = new(
            Days,
            "units.csv name,capacity_mw,count,forced_outage_rate,maintenance_weeks | =a,10,2,0.1,0.79 | ''=b,15,1,0.1,2 | c,5,1,0.1,",
            "maintenance.csv unit,start,end | c,3,12");
        JsonNode result = CommandRun.Json("schedule", folder.Root, "--barred", "1", "--out", output.PathOf("plan"));

        File.Copy(output.PathOf("plan/maintenance.csv"), folder.PathOf("maintenance.csv"), overwrite: true);

        JsonNode again = CommandRun.Json("assess", folder.Root);
        Assert.Equal("lole_daily_peak", (string)result["metric"]!);
        Assert.Equal(4, result["outages"]!.AsArray().Count);
        Assert.Equal(result.Number("indices.lole_daily_peak"), again.Number("indices.lole_daily_peak"));
        Assert.Empty(again["warnings"]!.AsArray());
    }

    [Theory]
    [InlineData("1,5", "", "'a' needs 5 weeks of maintenance, which is longer than the period of 4 weeks")]
    [InlineData("1,", "", "No unit needs maintenance")]
    [InlineData("1,3", "--barred 2", "no run of weeks that long")]
    [InlineData("3,2", "--max-out 1", "take 6 machine-weeks")]
    [InlineData("3,2", "--max-out 2 --barred 4", "No schedule fits every outage unbroken")]
    [InlineData("1,1", "--barred 5", "the period has the weeks 1 to 4")]
    [InlineData("1,1", "--barred 3-2", "--barred has '3-2'")]
    [InlineData("1,1", "--metric lolh", "cannot give lolh")]
    [InlineData("1,1", "--metric risk", "The metric is 'risk'")]
    public void What_cannot_be_scheduled_is_refused_with_its_cause(string cells, string options, string message)
    {
        using TableFolder folder =
            new(Days, $"units.csv name,capacity_mw,forced_outage_rate,count,maintenance_weeks | a,10,0.1,{cells}");

        Assert.Contains(
            message, CommandRun.Refusal(["schedule", folder.Root, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]));
    }

    [Fact]
    public void A_load_with_no_order_is_refused() =>
        Assert.Contains("order of the load", CommandRun.Refusal("schedule", "five-60mw"));
}
