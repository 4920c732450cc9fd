namespace Headroom.Cli;

internal static class MarkovCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Solve a Markov chain: steady state, time to first failure, and cost.");
        Argument<string> file =
            command.AddArgument("FILE", "A table of from, to, a rate such as rate_per_year, and optionally cost.");
        Option<string> start = new("--start")
        {
            HelpName = "STATE",
            Description = "The state at time 0. By default the first named.",
        };
        Option<string[]> failed = new("--failed")
        {
            HelpName = "STATE",
            Description = "A state that counts as failed. May be repeated.",
        };
        Option<string> times = new("--times")
        {
            HelpName = "T,T,...",
            Description = "Give probabilities at times such as 24h,30d,5y.",
        };
        Option<bool> simulate = new("--simulate")
        {
            Description = "Check the solution by simulating competing transition times.",
        };
        Array.ForEach<Option>([start, failed, times, simulate], command.Add);
        Option<long?> samples =
            command.AddWhole("--samples", "The cycles and lives to simulate; by default up to 100,000.", 2, Limits.Samples);
        Option<long?> seed =
            command.AddWhole("--seed", "Selects the simulated histories. The default is 1.", long.MinValue, long.MaxValue);
        ReadingOptions.AddTo(command, hasSheet: true);
        return command.Runs(run =>
        {
            Require.That(
                run.Get(simulate) || (run.Get(samples) ?? run.Get(seed)) is null, "--samples and --seed need --simulate.");
            MarkovStudy study = new()
            {
                Start = run.Get(start),
                Failed = run.Get(failed) ?? [],
                TimesYears =
                    [.. (run.Get(times)?.Split(',') ?? []).Select(time => Durations.Hours("--times", time) / Load.HoursPerYear)],
                Simulate = run.Get(simulate),
                Samples = run.Get(samples),
                Seed = run.Get(seed) ?? 1,
            };
            List<MarkovTransition> transitions = ChainTable.Read(run.Get(file), run.Warn, ReadingOptions.Read(run));
            MarkovSolution solution = run.Track((progress, token) => study.Solve(transitions, progress, token));
            run.WarnOfEach(solution.Warnings);
            return run.Sparing(MarkovResult.Describe(solution, study), run.Get(file));
        });
    }
}
