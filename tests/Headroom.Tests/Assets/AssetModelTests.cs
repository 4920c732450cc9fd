using Headroom.Formats;

namespace Headroom.Tests;

public sealed class AssetModelTests
{
    private static readonly double[] Rates = [0, 0.1, 0.5, 1, 2, 5, 12, 100];
    private static readonly AssetModel Transformer = AssetFile.Read("transformer");

    [Fact]
    public void Without_inspection_the_life_is_the_sum_of_the_stages()
    {
        AssetOutcome outcome = Transformer.At([0, 0, 0]);

        Close.To(20, outcome.MeanYearsToFailure);
        Close.To(100_000 / (20 + 1.0 / 12), outcome.CostPerYear);
    }

    [Fact]
    public void Inspecting_a_memoryless_first_stage_cannot_lengthen_life()
    {
        Random random = new(1);
        AssetModel[] models = [Transformer, .. Enumerable.Range(0, 20).Select(_ => RandomModel(random, 2))];
        foreach (AssetModel model in models.Select(model => model.With("D1", stage => stage with { SubStages = 1 })))
        {
            double[] lives = Lives(model, "D1");
            Assert.All(lives.Zip(lives.Skip(1)), pair => Assert.True(pair.Second <= pair.First * (1 + 1e-12)));
        }
    }

    [Fact]
    public void With_sub_stages_it_lengthens_life_until_it_is_overdone()
    {
        double[] lives = Lives(Transformer, "D1");

        Assert.True(lives.Max() > 1.4 * lives[0]);
        Assert.Equal(2, Rates[Array.IndexOf(lives, lives.Max())]);
    }

    [Fact]
    public void Life_levels_off_with_the_second_rate_and_is_linear_in_the_third()
    {
        double[] second = Lives(Transformer, "D2"), third = Lives(Transformer, "D3");

        Assert.Equal(second.Order(), second);
        Assert.InRange(Transformer.WithInspections("D2", 8_000).Evaluate().MeanYearsToFailure / second[^1], 1, 1.05);
        Assert.All(Rates.Zip(third), point => Close.To(third[0] + point.First * (third[3] - third[0]), point.Second));
    }

    [Fact]
    public void The_cheapest_plan_inspects_new_equipment_seldom_and_worn_equipment_often()
    {
        AssetOutcome best = Transformer.Optimize();

        Assert.InRange(best.InspectionsPerYear[0], 0.05, 0.5);
        Assert.Equal([12, 12], best.InspectionsPerYear.Skip(1));
    }

    [Fact]
    public void Random_models_agree_with_the_chain_of_all_their_sub_stages()
    {
        Random random = new(2);
        for (int trial = 0; trial < 50; trial++)
        {
            AssetModel model = RandomModel(random, random.Next(1, 6));
            List<MarkovTransition> moves = [new($"{model.Stages.Length}.0", "0.0", 8760 / model.RepairHours, model.FailureCost)];
            foreach ((int place, AssetStage stage) in model.Stages.Index())
            {
                for (int sub = 0; sub < stage.SubStages; sub++)
                {
                    string here = $"{place}.{sub}", next = sub + 1 < stage.SubStages ? $"{place}.{sub + 1}" : $"{place + 1}.0";
                    moves.Add(new(here, next, stage.SubStages / stage.MeanYears));
                    moves.Add(new(here, here, stage.InspectionsPerYear, stage.InspectionCost));
                    moves.AddRange(stage.Branches.Select(branch => new MarkovTransition(
                        here, $"{branch.To}.0", stage.InspectionsPerYear * branch.Probability, branch.Cost)));
                }
            }

            MarkovSolution full = new MarkovStudy { Start = "0.0", Failed = [moves[0].From] }.Solve(moves);
            Close.To(model.Evaluate().MeanYearsToFailure, full.MeanYearsToFailure);
            Close.To(model.Evaluate().CostPerYear, full.CostPerYear);
        }
    }

    [Fact]
    public void No_point_of_a_fine_grid_beats_the_optimum_with_or_without_a_required_life()
    {
        Random random = new(4);
        double[] grid = [0, .. Enumerable.Range(0, 20).Select(step => 12 * Math.Pow(0.75, step))];
        for (int trial = 0; trial < 8; trial++)
        {
            AssetModel model = RandomModel(random, 3);
            AssetOutcome[] all = [.. from a in grid from b in grid from c in grid select model.At([a, b, c])];
            double between = Math.Sqrt(model.Optimize().MeanYearsToFailure * all.Max(point => point.MeanYearsToFailure));
            foreach (double life in new[] { 0, between * 0.999 })
            {
                AssetOutcome best = model.Optimize(life);
                double least = all.Where(point => point.MeanYearsToFailure >= life).Min(point => point.CostPerYear);
                Assert.InRange(best.CostPerYear, 0, least * (1 + 1e-9));
                Assert.True(best.MeanYearsToFailure >= life);
                Assert.All(best.InspectionsPerYear, rate => Assert.InRange(rate, 0, 12));
            }
        }
    }

    private static double[] Lives(AssetModel model, string stage) =>
        Array.ConvertAll(Rates, rate => model.WithInspections(stage, rate).Evaluate().MeanYearsToFailure);

    /// <summary>Maintenance mostly helps, and now and then leads anywhere, even to failure.</summary>
    internal static AssetModel RandomModel(Random random, int stages)
    {
        MaintenanceBranch Branch(double most, int places) =>
            new("any", most * random.NextDouble(), Math.Pow(10, 2 + 2.5 * random.NextDouble()), random.Next(places));
        AssetStage Stage(int place) =>
            new($"D{place + 1}", random.Next(1, 15), [Branch(0.5, place + 1), Branch(0.4, place + 1), Branch(0.05, stages + 1)])
            {
                SubStages = stages == 2 && place > 0 ? 1 : random.Next(1, 5),
                InspectionsPerYear = 3 * random.NextDouble(),
                Bounds = (0, 12),
                InspectionCost = random.Next(1, 900),
            };
        return new("random", [.. Enumerable.Range(0, stages).Select(Stage)], 100_000, random.Next(1, 2_000));
    }
}
