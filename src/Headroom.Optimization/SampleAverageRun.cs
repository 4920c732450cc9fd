using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Headroom.Optimization;

/// <summary>
/// Sample average approximation in three rounds of batches (Mak, Morton and Wood, 1999). The mean of the first round's
/// optima bounds the true optimum from below. The second compares their plans on the same states. The third values the
/// winner afresh, which bounds the optimum from above without the luck that made it win.
/// </summary>
internal sealed class SampleAverageRun(SampleAverageSearch search, TwoStageProgram program, SearchLog log)
{
    private const int FewestSamples = 10_000, WantedShort = 2_000, TooFewShort = 100;

    /// <summary>The nanoseconds that a batch of the default size may take to draw.</summary>
    private const double MostEffort = 3e8;

    private readonly ScenarioSampler sampler = new(program, search.LatinHypercube);

    /// <summary>Each batch's best plan and its optimum, or a bound on that where the iterations ran out.</summary>
    private readonly List<(int[] Plan, double LowerBound)> optima = [];

    private long samples;
    private int batchesDrawn;

    public void Run()
    {
        samples = search.Samples ?? UsualSamples();
        log.Figures.Add(new("sampling", "Sampling", search.LatinHypercube ? "latin" : "monte-carlo"));
        log.Figures.Add(new("samples_per_batch", "Samples in a batch", samples));
        log.Figures.Add(new("batches", "Batches for each bound", search.Batches));
        while (optima.Count < search.Batches)
            SolveBatch();
        Compare();
        IdleBuilds.Drop(program.Problem, program.Problem.Trials, log);

        TriedPlan[] fresh = [.. Enumerable.Range(0, search.Batches).Select(_ => program.Try(log.Ranked[0], NextBatch()))];
        Estimate lower = Mean(optima.Select(batch => batch.LowerBound));
        Estimate recourse = Mean(fresh.Select(trial => trial.Recourse));
        program.Report(recourse, log);
        ReportBounds(lower, new(fresh[0].Investment + recourse.Value, recourse.StandardError));
        if (fresh.Sum(trial => trial.ShortStates) is < TooFewShort and var seen)
        {
            log.Warnings.Add(Invariant($"Only {seen} of {samples * search.Batches:N0} states were short with the plan built, ")
                + "too few to choose by or for the intervals to hold. Raise --saa-samples.");
        }
    }

    private static Estimate Mean(IEnumerable<double> batches)
    {
        double[] values = [.. batches];
        (double mean, double deviation) = values.MeanStandardDeviation();
        return new(mean, deviation / Math.Sqrt(values.Length));
    }

    /// <summary>Sized by draws that are thrown away: a batch that stopped at a count of short states would be biased.</summary>
    private long UsualSamples()
    {
        double most = Math.Max(1_000, MostEffort / sampler.Effort);
        long drawn = Math.Min(1_000, sampler.Room);
        int found;
        while ((found = sampler.Draw(drawn).States.Count) < WantedShort / 10 && drawn < most)
            drawn *= 4;
        double share = Math.Max(found, 1.0) / drawn;
        double wanted = Math.Min(Math.Max(FewestSamples, WantedShort / share), Math.Min(most, sampler.Room / share / 2));
        return wanted < 1_000 ? (long)Math.Ceiling(wanted) : 1_000 * (long)(wanted / 1_000);
    }

    private ScenarioSet NextBatch()
    {
        program.Problem.Progress?.Report(new(batchesDrawn / (3.0 * search.Batches), Invariant($"batch {++batchesDrawn}")));
        return sampler.Draw(samples);
    }

    private void SolveBatch()
    {
        LShapedRun run = new(program, NextBatch(), plans => log.Ranked = optima.Count == 0 ? plans : log.Ranked);
        int[]? first = log.Ranked.FirstOrDefault(program.Choices.IsPlan);
        do
            run.Iterate(first);
        while (!run.HasEnded);

        optima.Add((run.Ranked[0].Plan, run.LowerBound));
        log.Ranked = [.. optima.Select(batch => batch.Plan).DistinctBy(PlanChoices.Key).OrderByDescending(Wins)];
        if (optima.Count < search.Batches)
            return;
        run.FindRunnersUp();
        IEnumerable<int[]> runnersUp = run.Ranked.Take(Finalists.Count).Select(trial => trial.Plan);
        log.Ranked = [.. log.Ranked.Concat(runnersUp).DistinctBy(PlanChoices.Key)];
    }

    private int Wins(int[] plan) => optima.Count(batch => batch.Plan.SequenceEqual(plan));

    private void Compare()
    {
        var plans = log.Ranked.Select(plan => (Counts: plan, Objectives: new List<double>())).ToArray();
        for (int batch = 0; batch < search.Batches; batch++)
        {
            ScenarioSet scenarios = NextBatch();
            foreach ((int[] counts, List<double> objectives) in plans)
                objectives.Add(program.Try(counts, scenarios).Objective);
        }

        plans = [.. plans.OrderBy(plan => plan.Objectives.Sum())];
        log.Ranked = Array.ConvertAll(plans, plan => plan.Counts);
        SearchTable table = new(
            "plans",
            "Plans of the batches",
            new("plan", "Plan"),
            new("batches_won", "Batches won"),
            new("objective", "Objective", program.Unit));
        foreach ((int[] counts, List<double> objectives) in plans)
            table.Rows.Add([counts, Wins(counts), Mean(objectives)]);
        log.Tables.Add(table);
    }

    /// <summary>The batches are few, so the intervals are Student's, wider than those of equations 6.31 and 6.34.</summary>
    private void ReportBounds(Estimate lower, Estimate upper)
    {
        double reach = StudentT.InvCDF(0, 1, search.Batches - 1, 0.975);
        string unit = program.Unit;
        SearchTable table = new(
            "intervals", "95% intervals", new("bound", "Bound"), new("from", "From", unit), new("to", "To", unit));
        foreach ((string name, string label, Estimate bound) in new[] { ("lower", "Lower", lower), ("upper", "Upper", upper) })
        {
            log.Figures.Add(new($"{name}_bound", $"{label} bound", bound, unit));
            double half = reach * bound.StandardError;
            table.Rows.Add([name, Math.Max(0, bound.Value - half), bound.Value + half]);
        }

        log.Tables.Add(table);
    }
}
