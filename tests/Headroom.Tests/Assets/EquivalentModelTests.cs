namespace Headroom.Tests;

/// <summary>The closed forms of Jirutitijaroen (2007), sections 7.5 to 7.7, by their numbers there.</summary>
public sealed class EquivalentModelTests
{
    private const double Y1 = 10, Y2 = 7, Y3 = 3, Repair = 1.0 / 12, FailureCost = 100_000, MaintenanceCost = 1_000;

    [Theory]
    [InlineData(1, 1)]
    [InlineData(0, 0)]
    [InlineData(1e8, 0.3)]
    public void The_perfect_model(double mu21, double mu32)
    {
        MarkovSolution solution = Solve(mu21, mu32, 0, 0);
        double both = mu21 * mu32 * Y1 * Y2 * Y3, life = Y1 + Y2 + Y3 + mu21 * Y1 * Y2 + mu32 * Y2 * Y3 + both;

        Close.To(life, solution.MeanYearsToFailure); // 7.5
        Close.To(life - Y1, solution.States[1].MeanYearsToFailure); // 7.6
        Close.To(Y3 + mu32 * Y2 * Y3 + both, solution.States[2].MeanYearsToFailure); // 7.7
        Close.To((Y1 + Y1 * Y2 * mu21 + both) / (Repair + life), solution.States[0].Probability); // 7.31
        double maintenances = Y2 * mu21 + Y3 * mu32 + Y2 * Y3 * mu21 * mu32;
        Close.To((FailureCost + MaintenanceCost * maintenances) / (Repair + life), solution.CostPerYear); // 7.32 and 7.33
    }

    [Theory]
    [InlineData(1, 0.5, 0.5, 0.01)]
    [InlineData(3, 0.2, 7, 2)]
    public void The_imperfect_model(double mu21, double mu32, double mu31, double lambda13)
    {
        MarkovSolution solution = Solve(mu21, mu32, mu31, lambda13);
        double harm = 1 + lambda13 * Y1 + lambda13 * mu21 * Y1 * Y2;
        double first = Y1 * (1 + Y2 * mu21 + Y3 * mu31 + Y2 * Y3 * mu21 * (mu31 + mu32)) / harm;
        double second = Y2 * (1 + Y3 * (mu31 + mu32) + Y1 * Y3 * lambda13 * mu32) / harm;
        double extension = (mu21 * mu31 + mu21 * mu32 + mu21 * lambda13 + mu32 * lambda13) * Y1 * Y2 * Y3
            + mu21 * Y1 * Y2 + (mu31 + mu32) * Y2 * Y3 + (mu31 + lambda13) * Y1 * Y3;
        double life = (Y1 + Y2 + Y3 + extension) / harm;

        Close.To(life, solution.MeanYearsToFailure); // 7.21 and 7.22
        Close.To(first / (Repair + life), solution.States[0].Probability); // 7.42
        Close.To(second / (Repair + life), solution.States[1].Probability);
        double maintenances = first * lambda13 + second * mu21 + Y3 * (mu31 + mu32);
        Close.To((FailureCost + MaintenanceCost * maintenances) / (Repair + life), solution.CostPerYear); // 7.43 and 7.44
    }

    [Fact]
    public void The_inspection_model()
    {
        const double Inspections = 0.5, InFirst = Y1 + Y1 * Y2 + Y1 * Y2 * Y3, Life = 321;
        MarkovSolution solution = Solve(1, 1, 0, 0, new("D1", "I", Inspections), new("I", "D1", 1));

        Close.To(Inspections * InFirst, solution.States[4].YearsBeforeFailure); // 7.48
        Close.To(Life, solution.States.Take(3).Sum(state => state.YearsBeforeFailure)); // 7.49
        Close.To(InFirst / (Repair + Inspections * InFirst + Life), solution.States[0].Probability); // 7.54
        Close.To(InFirst / (Repair + Life), solution.States[0].Probability / (1 - solution.States[4].Probability)); // 7.55

        // 7.59 leaves out the time spent in inspection.
        double? extra =
            Solve(1, 1, 0, 0, new MarkovTransition("D1", "D1", Inspections, 100)).CostPerYear - Solve(1, 1, 0, 0).CostPerYear;
        Close.To(100 * Inspections * InFirst / (Repair + Life), extra);
    }

    private static MarkovSolution Solve(double mu21, double mu32, double mu31, double lambda13, params MarkovTransition[] more) =>
        new MarkovStudy { Failed = ["F"] }.Solve(
        [
            new("D1", "D2", 1 / Y1), new("D2", "D3", 1 / Y2), new("D3", "F", 1 / Y3, FailureCost), new("F", "D1", 1 / Repair),
            new("D2", "D1", mu21, MaintenanceCost), new("D3", "D2", mu32, MaintenanceCost),
            new("D3", "D1", mu31, MaintenanceCost), new("D1", "D3", lambda13, MaintenanceCost), .. more,
        ]);
}
