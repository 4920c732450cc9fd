namespace Headroom.Optimization;

/// <summary>
/// The L-shaped algorithm (Van Slyke and Wets, 1969; Jirutitijaroen, 2007, section 6.3.1) over one set of states: try a
/// plan, which bounds the optimum from above, and add its cut to the master, which bounds it from below and names the next.
/// </summary>
/// <param name="program">The program.</param>
/// <param name="scenarios">The states.</param>
/// <param name="ranked">Told the plans tried, the best first, as soon as there is another.</param>
internal sealed class LShapedRun(TwoStageProgram program, ScenarioSet scenarios, Action<int[][]> ranked)
{
    /// <summary>The share of the objective, less what every plan invests, within which two plans count as equal.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>The master grows with each iteration, and past this many is slower than another search would be.</summary>
    private const int MostIterations = 300;

    private const int MostForRunnersUp = 20;

    private readonly MasterProblem master = new(program);
    private readonly List<TriedPlan> tried = [];
    private int[]? next;

    /// <summary>No plan that is still untried has a lower objective.</summary>
    private double untried;

    /// <summary>The plans tried, the best first; of equals, the cheaper.</summary>
    public TriedPlan[] Ranked { get; private set; } = [];

    public TriedPlan Last => tried[^1];

    public int Iterations => tried.Count;

    public double UpperBound => Ranked[0].Objective;

    public double LowerBound => IsSolved ? UpperBound : untried;

    /// <summary>Whether the bounds have met.</summary>
    public bool IsSolved => HasSettled(1);

    public bool HasEnded => IsSolved || Iterations >= MostIterations;

    /// <summary>One iteration. The first tries the plan given, or else the cheapest.</summary>
    public void Iterate(int[]? first) => Iterate(1, first);

    /// <summary>Goes on from a solution until the next best plans are known too, unless that takes long.</summary>
    public void FindRunnersUp()
    {
        for (int more = 0; more < MostForRunnersUp && IsSolved && !HasSettled(Finalists.Count); more++)
            Iterate(Finalists.Count, null);
    }

    /// <summary>Whether no untried plan is better than any of so many of the first.</summary>
    private bool HasSettled(int places) => tried.Count >= places && Ranked[places - 1].Objective is var worst
        ? untried >= worst - Tolerance * (worst - master.Floor)
        : untried == double.PositiveInfinity;

    private void Iterate(int places, int[]? first)
    {
        next ??= first ?? (master.Solve([], Scale(program.Investment(program.Choices.Most)))
            ?? throw new InvalidOperationException("A checked problem has a plan.")).Plan;
        tried.Add(program.Try(next, scenarios));
        Ranked = [.. tried.OrderBy(trial => (trial.Objective, program.Choices.Investment(trial.Plan)))];
        ranked(Array.ConvertAll(Ranked, trial => trial.Plan));
        (int[] Plan, double Bound)? found = master.Solve(tried, Scale(Ranked[Math.Min(places, tried.Count) - 1].Objective));
        (next, untried) = (found?.Plan, Math.Max(untried, found?.Bound ?? double.PositiveInfinity));
    }

    /// <summary>Where the objective is already as low as can be, any scale that keeps the cuts in proportion serves.</summary>
    private double Scale(double objective) => objective > master.Floor ? objective - master.Floor
        : tried.Select(trial => trial.Objective - master.Floor).Where(above => above > 0).DefaultIfEmpty(1).Min();
}
