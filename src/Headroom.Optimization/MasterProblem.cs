using Google.OrTools.LinearSolver;

namespace Headroom.Optimization;

/// <summary>
/// The first stage under the cuts so far (Jirutitijaroen, 2007, equation 6.42), among the plans not yet tried. Leaving
/// those out means that the search ends whatever the solver's tolerances, and that it can go on to the runners-up.
/// </summary>
internal sealed class MasterProblem
{
    /// <summary>A cut above so many times the objective is flattened. It stays valid, as recourse is never negative.</summary>
    private const double Highest = 1e4;

    private readonly TwoStageProgram program;
    private readonly List<int[]> overBudget = [];
    private readonly double cheapest;

    public MasterProblem(TwoStageProgram program)
    {
        this.program = program;
        if (program.WeighsInvestment && program.Choices.Add is not null)
            cheapest = Enumerable.Range(0, program.Choices.Count).Min(program.Choices.Price);
    }

    /// <summary>What every plan invests. It is kept from the solver, whose tolerances it would swamp.</summary>
    public double Floor => cheapest * program.Choices.Add ?? 0;

    /// <summary>The untried plan that looks best, and a bound on all untried plans; null if none is left.</summary>
    /// <param name="tried">The plans tried, with their cuts.</param>
    /// <param name="scale">The size, above <see cref="Floor"/>, of the objectives that must be told apart.</param>
    public (int[] Plan, double Bound)? Solve(IReadOnlyList<TriedPlan> tried, double scale)
    {
        while (true)
        {
            // The solver lets a budget be passed by its tolerance.
            (int[] Plan, double Bound)? found = SolveOnce(tried, scale);
            if (found is not { Plan: var plan } || program.Choices.IsPlan(plan))
                return found;
            overBudget.Add(plan);
        }
    }

    private (int[] Plan, double Bound)? SolveOnce(IReadOnlyList<TriedPlan> tried, double scale)
    {
        using Solver solver = Solvers.Integer();
        Variable[] builds = [.. Enumerable.Range(0, program.VariableCount).Select(_ => solver.MakeBoolVar(""))];
        Variable recourse = solver.MakeNumVar(0, double.PositiveInfinity, "");
        solver.Objective().SetCoefficient(recourse, 1);
        AddFirstStage(solver, builds, scale);
        foreach (TriedPlan trial in tried.Where(trial => trial.Intercept > 0))
        {
            double divisor = Math.Max(scale, trial.Intercept / Highest);
            Constraint cut = solver.MakeConstraint(trial.Intercept / divisor, double.PositiveInfinity);
            cut.SetCoefficient(recourse, 1);
            foreach ((Variable build, double saving) in builds.Zip(trial.Savings))
                cut.SetCoefficient(build, saving / divisor);
        }

        foreach (int[] plan in tried.Select(trial => trial.Plan).Concat(overBudget))
            Exclude(solver, builds, plan);

        using MPSolverParameters parameters = new();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        CancellationToken cancellation = program.Problem.Cancellation;
        Solver.ResultStatus status;
        using (cancellation.Register(() => solver.InterruptSolve()))
        {
            cancellation.ThrowIfCancellationRequested();
            status = solver.Solve(parameters);
        }

        cancellation.ThrowIfCancellationRequested();
        if (status == Solver.ResultStatus.INFEASIBLE)
            return null;
        Solvers.RequireOptimal(status, "the next plan");
        int Built(Offer offer) => builds.Skip(offer.First).Take(offer.Most).Count(build => build.SolutionValue() > 0.5);
        return (Array.ConvertAll(program.Offers, Built), Floor + scale * Math.Max(0, solver.Objective().BestBound()));
    }

    private void AddFirstStage(Solver solver, Variable[] builds, double scale)
    {
        PlanChoices choices = program.Choices;
        Constraint count = solver.MakeConstraint(choices.Add ?? 0, program.MostBuilds);
        Constraint budget = solver.MakeConstraint(double.NegativeInfinity, 1);
        foreach ((int place, Offer offer) in program.Offers.Index())
        {
            double price = choices.Price(place);
            double scaled = program.WeighsInvestment ? Math.Min(Highest, (price - cheapest) / scale) : 0;
            for (int build = offer.First; build < offer.First + offer.Most; build++)
            {
                count.SetCoefficient(builds[build], 1);
                budget.SetCoefficient(builds[build], choices.Budget > 0 ? price / choices.Budget.Value : 0);
                solver.Objective().SetCoefficient(builds[build], scaled);
                if (build > offer.First)
                    solver.Add(builds[build] <= builds[build - 1]);
            }
        }
    }

    /// <summary>Another plan lacks the last build of some candidate, or has its next.</summary>
    private void Exclude(Solver solver, Variable[] builds, int[] plan)
    {
        Constraint differs = solver.MakeConstraint(1 - plan.Count(built => built > 0), double.PositiveInfinity);
        foreach ((Offer offer, int built) in program.Offers.Zip(plan))
        {
            if (built > 0)
                differs.SetCoefficient(builds[offer.First + built - 1], -1);
            if (built < offer.Most)
                differs.SetCoefficient(builds[offer.First + built], 1);
        }
    }
}
