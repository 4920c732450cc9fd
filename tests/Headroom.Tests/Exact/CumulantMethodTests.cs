using Headroom.Formats;

namespace Headroom.Tests;

public sealed class CumulantMethodTests
{
    [Fact]
    public void The_worked_example_holds_and_is_called_an_approximation()
    {
        var result =
            CommandRun.Json("assess", Repository.System("two-unit-cumulant"), "--method", "cumulant", "--cumulants", "5");

        Assert.Equal(0.121672, result.Number("indices.lolp"), 5e-7);
        Assert.Contains("approximation", result["warnings"]!.ToJsonString());
    }

    /// <summary>
    /// Yasmin, Samad and Haque (2012), section 5.2.1; its first cumulant, 10, is ours plus the 15 MW installed.
    /// </summary>
    [Fact]
    public void The_cumulants_are_the_printed_ones()
    {
        PowerSystem system = SystemFile.Read(Repository.System("two-unit-cumulant"));
        Cumulants sum = new(5);
        sum.Subtract(system.Units.Select(CapacityStates.Of));
        sum.Add(LoadPiece.Of(system.Load), 1);

        Assert.Equal([-5, 19, 78, 352, -570], sum.Values[1..].Select(value => Math.Round(value, 8)));
    }

    [Fact]
    public void An_even_spread_has_the_cumulants_of_the_bernoulli_numbers()
    {
        Cumulants sum = new(8);
        sum.Add([new(0.25, 0, 3, 3.25), new(0.75, 0, 3.25, 4)], 1);

        Assert.All(
            sum.Values[1..].Zip([3.5, 1 / 12.0, 0, -1 / 120.0, 0, 1 / 252.0, 0, -1 / 240.0]),
            pair => Assert.Equal(pair.Second, pair.First, 1e-13));
    }

    [Fact]
    public void More_cumulants_approach_the_truth_where_the_sum_is_nearly_normal()
    {
        PowerSystem system = new(
            new LoadCurve([(0, 1560), (1, 1530)], isDailyPeaks: false),
            new[] { 0.71, 1, 1.29, 1.003 }.Select((mw, kind) => ClassicMethodTests.Unit($"G{kind}", mw, 0.2, count: 500)));
        Indices exact = new ExactMethod().Assess(system).Indices;
        double Error(int cumulants, Func<Indices, Estimate?> index) =>
            Math.Abs(index(new CumulantMethod { Cumulants = cumulants }.Assess(system).Indices)!.Value.Value
                / index(exact)!.Value.Value - 1);

        Assert.InRange(Error(2, x => x.LossOfLoadProbability), 0.005, 0.2);
        Assert.InRange(Error(12, x => x.LossOfLoadProbability), 0, 2e-4);
        Assert.InRange(Error(12, x => x.ExpectedUnservedEnergy), 0, 2e-4);
    }

    [Fact]
    public void A_negative_probability_is_named_and_not_given()
    {
        PowerSystem system = new(LoadSeries.Hourly([8.5]), [ClassicMethodTests.Unit("lone", 10, 0.01)]);
        Assessment result = new CumulantMethod { Cumulants = 4 }.Assess(system);

        Assert.Null(result.Indices.LossOfLoadProbability);
        Assert.Contains("negative probability", result.Warnings[^1]);
    }

    [Fact]
    public void Random_systems_give_possible_values_or_say_why_not()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            PowerSystem system = new SmallSystems(seed).Next();
            Assessment result = new CumulantMethod { Cumulants = 2 + seed % 19 }.Assess(system);

            Assert.All(result.Indices.Given(), item => Assert.True(item.Estimate.Value >= 0));
            Assert.True(
                result.Indices.LossOfLoadProbability?.Value <= 1 || result.Warnings[^1].Contains("left out"), $"seed {seed}");
        }
    }

    [Theory]
    [InlineData("--method cumulant --cumulants 1", "from 2 to 20")]
    [InlineData("--cumulants 4", "needs --method cumulant")]
    public void A_count_that_cannot_be_used_is_refused(string options, string expected) =>
        Assert.Contains(expected, CommandRun.Refusal(["assess", "five-60mw", .. options.Split(' ')]));
}
