using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Headroom.Tests;

public sealed class MarkovStudyTests
{
    /// <summary>
    /// Tables 4.1 and 4.2 of Khan (1998): the rates out of the full state, the rates back, and the probabilities.
    /// </summary>
    [Theory]
    [InlineData(new[] { 8, 5 }, new[] { 300, 300 }, new[] { 0.958466, 0.025559, 0.015974 })]
    [InlineData(new[] { 7, 4 }, new[] { 300, 300 }, new[] { 0.964630, 0.022508, 0.012861 })]
    [InlineData(new[] { 6, 3 }, new[] { 300, 300 }, new[] { 0.970873, 0.019417, 0.009708 })]
    [InlineData(new[] { 10, 15, 12 }, new[] { 300, 300, 150 }, new[] { 0.859599, 0.028653, 0.042980, 0.068768 })]
    [InlineData(new[] { 8, 6, 4 }, new[] { 300, 300, 150 }, new[] { 0.931677, 0.024845, 0.018634, 0.024845 })]
    [InlineData(new[] { 7, 5, 3 }, new[] { 300, 300, 150 }, new[] { 0.943396, 0.022013, 0.015723, 0.018868 })]
    public void Derated_units_have_the_published_probabilities_exactly_and_by_simulation(int[] away, int[] back, double[] printed)
    {
        MarkovSolution solution = new MarkovStudy { Simulate = true, Samples = 20_000 }.Solve(away.SelectMany((rate, place) =>
            new MarkovTransition[] { new("up", $"s{place}", rate), new($"s{place}", "up", back[place]) }));

        Assert.Equal(printed.Length, solution.States.Length);
        foreach ((MarkovState state, double probability) in solution.States.Zip(printed))
        {
            Assert.Equal(probability, state.Probability, 1e-6);
            Estimate simulated = Assert.NotNull(state.SimulatedProbability);
            Assert.Equal(probability, simulated.Value, 4 * simulated.StandardError);
            Assert.InRange(simulated.StandardError, 1e-5, 2e-3);
        }
    }

    [Fact]
    public void Simulated_errors_are_as_large_as_the_scatter_between_seeds()
    {
        MarkovTransition[] chain =
            [new("a", "b", 1, 5), new("b", "a", 3), new("b", "c", 1, 50), new("c", "a", 2), new("a", "a", 2, 1)];
        MarkovSolution[] runs = [.. Enumerable.Range(1, 200).Select(seed =>
            new MarkovStudy { Failed = ["c"], Simulate = true, Samples = 400, Seed = seed }.Solve(chain))];
        double Scatter(Func<MarkovSolution, Estimate?> simulated, double? exact) =>
            runs.Average(run => Math.Pow((simulated(run)!.Value.Value - exact!.Value) / simulated(run)!.Value.StandardError, 2));

        Assert.InRange(Scatter(run => run.States[1].SimulatedProbability, runs[0].States[1].Probability), 0.7, 1.4);
        Assert.InRange(Scatter(run => run.SimulatedCostPerYear, runs[0].CostPerYear), 0.7, 1.4);
        Assert.InRange(Scatter(run => run.SimulatedYearsToFailure, runs[0].MeanYearsToFailure), 0.7, 1.4);
    }

    [Fact]
    public void Random_chains_agree_with_linear_algebra()
    {
        Random random = new(7);
        for (int trial = 0; trial < 30; trial++)
        {
            int size = random.Next(3, 14), last = size - 1;
            Matrix<double> rates = Matrix<double>.Build.Dense(size, size, (from, to) =>
                to == (from + 1) % size || (from != to && random.Next(3) == 0) ? 0.1 + random.NextDouble() : 0);
            MarkovTransition[] moves =
                [.. rates.EnumerateIndexed().Select(cell => new MarkovTransition($"{cell.Item1}", $"{cell.Item2}", cell.Item3))];
            random.Shuffle(moves);
            MarkovSolution solution = new MarkovStudy { Start = "0", Failed = [$"{last}"] }.Solve(moves);

            rates.SetDiagonal(-rates.RowSums());
            Matrix<double> stays = -rates.SubMatrix(0, last, 0, last).Inverse();
            rates.SetColumn(0, Vector<double>.Build.Dense(size, 1));
            for (int place = 0; place < last; place++)
            {
                MarkovState state = solution.States.Single(state => state.Name == $"{place}");
                Close.To(rates.Inverse()[0, place], state.Probability, 1e-9);
                Close.To(stays.RowSums()[place], state.MeanYearsToFailure, 1e-9);
                Close.To(stays[0, place], state.YearsBeforeFailure, 1e-9);
            }
        }
    }

    [Fact]
    public void Rates_nine_orders_apart_keep_their_digits()
    {
        const double Failure = 1e-4, Repair = 1e5;
        MarkovTransition[] pair =
            [new("2", "1", 2 * Failure), new("1", "0", Failure), new("1", "2", Repair), new("0", "1", Repair)];
        MarkovSolution solution = new MarkovStudy { Failed = ["0"], TimesYears = [1, 1e13] }.Solve(pair);

        double life = (3 * Failure + Repair) / (2 * Failure * Failure), ratio = Failure / Repair;
        Close.To(life, solution.MeanYearsToFailure, 1e-14);
        Close.To(2 * ratio * ratio / (1 + 2 * ratio + 2 * ratio * ratio), solution.States[2].Probability, 1e-14);
        Close.To(solution.States[2].Probability, solution.States[2].ProbabilityOverTime[0]);
        Close.To((1 - 1 / (Repair + 3 * Failure)) / life, solution.Unreliability[0], 1e-11);
        Close.To(Math.Exp(-1e13 / life), solution.Reliability[1], 1e-11);
    }

    /// <summary>
    /// Independent like units make a binomial law at every time. The short times follow jumps and the long ones square.
    /// </summary>
    [Theory]
    [InlineData(0.001)]
    [InlineData(0.7)]
    [InlineData(900)]
    public void A_fleet_of_units_is_binomial_at_every_time(double years)
    {
        const int Units = 40;
        MarkovSolution solution = new MarkovStudy { TimesYears = [years, 0, years / 3] }.Solve(Fleet(Units, 0.002, 0.5));
        MarkovSolution quick = new MarkovStudy { TimesYears = [years, 0, years / 3] }.Solve(Fleet(Units, 2, 500));

        foreach ((MarkovSolution run, double speed) in new[] { (solution, 0.502), (quick, 502) })
        {
            Assert.Equal(1, run.States[0].ProbabilityOverTime[0]);
            foreach ((int time, int down) in new[] { (1, 0), (1, 3), (2, 1), (2, 12) })
            {
                double chance = 2.0 / 502 * -MathNet.Numerics.SpecialFunctions.Expm1(-speed * run.TimesYears[time]);
                Close.To(Binomial.PMF(chance, Units, down), run.States[down].ProbabilityOverTime[time], 1e-9);
            }
        }
    }

    [Fact]
    public void Probabilities_that_span_more_than_a_double_do_not_overflow()
    {
        MarkovSolution solution = new MarkovStudy { Start = "400", Failed = ["0"] }.Solve(Fleet(400, 99, 1));

        Close.To(Binomial.PMF(0.99, 400, 396), solution.States[396].Probability, 1e-10);
        Assert.Equal((0, null), (solution.States[0].Probability, solution.MeanYearsToFailure));
        Assert.Contains("left out", Assert.Single(solution.Warnings));
    }

    [Fact]
    public void Failures_that_are_never_repaired_share_the_long_run()
    {
        MarkovSolution solution = new MarkovStudy { Failed = ["burnt", "burst"] }
            .Solve([new("new", "old", 0.5, 2), new("old", "burnt", 0.3, 100), new("old", "burst", 0.1, 20)]);

        Assert.Equal([0, 0, 0.75, 0.25], solution.States.Select(state => Math.Round(state.Probability, 14)));
        Close.To(4.5, solution.MeanYearsToFailure);
        Close.To(82, solution.CostToFailure);
        Assert.Equal((null, null, null), (solution.CostPerYear, solution.Outage, solution.States[2].MeanDurationYears));
    }

    private static IEnumerable<MarkovTransition> Fleet(int units, double failure, double repair) =>
        Enumerable.Range(0, units).SelectMany(down => new MarkovTransition[]
        {
            new($"{down}", $"{down + 1}", (units - down) * failure), new($"{down + 1}", $"{down}", (down + 1) * repair),
        });
}
