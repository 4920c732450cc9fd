using Headroom.Formats;

namespace Headroom.Tests;

public sealed class ClusterTests
{
    [Fact]
    public void Clear_groups_are_found_with_their_means_rates_and_errors()
    {
        Dictionary<string, double[]> mw = new() { ["A"] = [10, 12, 50, 52, 90, 11], ["B"] = [40, 40, 5, 7, 90, 43] };
        ClusteredLoad result = new LoadClustering(3).Cluster(new(new(6, TimeSpan.FromHours(1)), mw));
        Assert.Equal([2, 2, 1, 1, 0, 2], result.LevelOfStep);
        Assert.Equal([90, 51, 11], result.Load.AreaMw(0));
        Assert.Equal([90, 6, 41], result.Load.AreaMw(1));
        Assert.Equal([1, 2, 3], result.Load.Hours);
        Assert.Equal((1.0, 0.5, 1 / 3.0), (result.Load.Chain!.Rate(0, 2), result.Load.Chain.Rate(1, 0), result.Load.Chain.Rate(2, 1)));
        Assert.Equal((Math.Sqrt(16 / 6.0), 2.0), (result.RootMeanSquareErrorMw, result.LargestErrorMw));
    }

    [Fact]
    public void Peaks_and_energy_are_kept_and_each_other_step_has_its_nearest_level()
    {
        Random random = new(3);
        var mw = "ABC".ToDictionary(area => $"{area}", _ => Enumerable.Range(0, 500).Select(_ => 100 * random.NextDouble()).ToArray());
        LoadSeries series = new(new(500, TimeSpan.FromMinutes(30)), mw);
        ClusteredLoad result = new LoadClustering(12) { Seed = 5 }.Cluster(series);
        LoadLevels levels = result.Load;
        Assert.Equal((12, series.PeakMw, 250.0), (levels.Count, levels.PeakMw, levels.PeriodHours));
        foreach (int area in Enumerable.Range(0, 3))
        {
            Assert.Equal(series.AreaMw(area).ToArray().Max(), levels.AreaMw(area).ToArray().Max());
            Assert.Equal(series.EnergyOf(area)!.Value, levels.EnergyOf(area)!.Value, 1e-8);
        }

        Assert.All(levels.Chain!.SteadyState().Index(), at => Assert.Equal(levels.Hours[at.Index] / 250, at.Item, 1e-12));
        foreach (var (step, own) in result.LevelOfStep.Index().Where(at => levels.Hours[at.Item] > 0.5))
        {
            Assert.Equal(own, Enumerable.Range(0, 12).Where(level => levels.Hours[level] > 0.5)
                .MinBy(level => Enumerable.Range(0, 3).Sum(area => Math.Pow(levels.AreaMw(area)[level] - series.AreaMw(area)[step], 2))));
        }
    }

    [Fact]
    public void The_net_load_holds_the_mean_output_of_profiles_and_says_what_it_drops()
    {
        GeneratingUnit wind = new("wind", new(100, new("wind", [0.5, 1]))) { Outage = OutageModel.FromForcedOutageRate(0.2) };
        List<string> warnings = [];
        PowerSystem net = NetLoad.Of(new(LoadSeries.Hourly([90, 50]), [wind, new GeneratingUnit("gas", 60)]), warnings.Add);
        Assert.Equal([50, 0], ((LoadSeries)net.Load).TotalMw);
        Assert.Equal("gas", Assert.Single(net.Units).Name);
        Assert.Contains(warnings, warning => warning.Contains("30 MWh", StringComparison.Ordinal));
    }

    [Fact]
    public void Two_like_ties_and_one_the_other_way_make_one_model()
    {
        OutageModel outage = OutageModel.FromMeanTimes(96, 24);
        PowerSystem system = new(
            new LoadLevels(new Dictionary<string, double[]> { ["A"] = [1], ["B"] = [1] }, [1]),
            [new Tie("t", "A", "B", 100) { Count = 2, Outage = outage }, new Tie("u", "B", "A", 10) { ReverseCapacityMw = 5 }]);
        TieModel model = Assert.Single(TieModel.Of(system, Assert.Fail));
        double[] expected = [205, 210, 0.64, 0, 0.5, 105, 110, 0.32, 1, 0.25, 5, 10, 0.04, 2, 0];
        Assert.Equal(
            expected,
            model.States.SelectMany(x => new[] { x.ForwardMw, x.ReverseMw, x.Probability, x.UpRatePerDay!.Value, x.DownRatePerDay!.Value }),
            (x, y) => Math.Abs(x - y) < 1e-12);
    }

    [Fact]
    public void The_written_system_is_assessed_with_the_risk_that_was_reported()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            var clustered = CommandRun.Json("cluster", "ieee-rts-79", "--levels", "60", "--out", folder.FullName);
            var assessed = CommandRun.Json("assess", folder.FullName);
            Assert.Empty(assessed["warnings"]!.AsArray());
            Assert.Equal(9.394175, clustered.Number("pooled_risk.steps.lolh"), 1e-6);
            Assert.Equal(clustered.Number("pooled_risk.levels.lolh"), assessed.Number("indices.lolh"), 1e-9);
            Assert.Equal(9.394175, assessed.Number("indices.lolh"), 0.5);
            Assert.NotNull(((LoadLevels)SystemFile.Read(folder.FullName).Load).Chain);
            Assert.True(File.Exists(Path.Combine(folder.FullName, "models", "area_models.csv")));
            Assert.Contains("--force", CommandRun.Refusal("cluster", "ieee-rts-79", "--out", folder.FullName));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Fact]
    public void A_system_with_levels_has_models_but_cannot_be_clustered()
    {
        string system = Repository.System("three-area-costs");
        var oneOut = CommandRun.Json("cluster", system)["area_models"]![1]!;
        Assert.Equal(400, oneOut.Number("capacity_mw"));
        Assert.Equal(5 * Math.Pow(10, 4) / Math.Pow(11, 5), oneOut.Number("probability"), 1e-12);
        Assert.Equal(1, oneOut.Number("up_rate_per_day"), 1e-12);
        Assert.Equal(0.4, oneOut.Number("down_rate_per_day"), 1e-12);
        Assert.Contains("table load", CommandRun.Refusal("cluster", system, "--levels", "3"));
    }
}
