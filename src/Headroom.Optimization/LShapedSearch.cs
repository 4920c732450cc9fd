namespace Headroom.Optimization;

/// <summary>
/// Solves siting as a two-stage stochastic program over every state of the system, by the L-shaped algorithm
/// (Jirutitijaroen, 2007, sections 6.3.1 and 6.5). It takes the objectives of cost and unserved energy.
/// </summary>
public sealed record LShapedSearch : SitingSearch
{
    /// <inheritdoc/>
    public override string Name => "l-shaped";

    internal override void Check(SitingProblem problem)
    {
        TwoStageProgram.Check(this, problem);
        ScenarioSet.Check(problem);
    }

    internal override void Run(SitingProblem problem, SearchLog log)
    {
        using TwoStageProgram program = new(problem);
        LShapedRun run = new(program, ScenarioSet.ListAll(program), plans => log.Ranked = plans);
        SearchTable iterations = new(
            "iterations",
            "Bounds on the program's objective",
            new("iteration", "Iteration"),
            new("plan", "Plan tried"),
            new("objective", "Objective", program.Unit),
            new("lower_bound", "Lower bound", program.Unit),
            new("upper_bound", "Upper bound", program.Unit));
        int[]? first = log.Ranked.FirstOrDefault(problem.Choices.IsPlan);
        try
        {
            do
            {
                run.Iterate(first);
                iterations.Rows.Add([run.Iterations, run.Last.Plan, run.Last.Objective, run.LowerBound, run.UpperBound]);
                double closed = run.UpperBound > 0 ? run.LowerBound / run.UpperBound : 1;
                problem.Progress?.Report(new(closed, Invariant($"iteration {run.Iterations}")));
            }
            while (!run.HasEnded);
            run.FindRunnersUp();
        }
        finally
        {
            if (run.Iterations > 0)
                Report(program, run, iterations, log);
        }

        if (!run.IsSolved)
            log.Warnings.Add(Invariant($"The bounds had not met after {run.Iterations} iterations; a better plan may exist."));
        if (run.IsSolved && program.IsFaithful)
            problem.Prove(log, run.UpperBound);
        IdleBuilds.Drop(problem, problem.Trials, log);
    }

    private static void Report(TwoStageProgram program, LShapedRun run, SearchTable iterations, SearchLog log)
    {
        program.Report(new(run.Ranked[0].Recourse), log);
        log.Figures.Add(new("lower_bound", "Lower bound", new Estimate(run.LowerBound), program.Unit));
        log.Figures.Add(new("upper_bound", "Upper bound", new Estimate(run.UpperBound), program.Unit));
        log.Tables.Add(iterations);
    }
}
