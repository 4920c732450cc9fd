namespace Headroom.Cli;

internal static class CompareCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Run every method that fits a system, and compare their values, errors and times.");
        SystemOptions systemOptions = new(command);
        MethodOptions methodOptions = new(command);
        command.Options.Single(option => option.Name == "--method").Description = "Compare only this one with the exact method.";
        Option<double?> seconds = command.AddNumber(
            "--seconds",
            "S",
            "The most time for each method, which also sets its samples. Without --samples or --precision, 3.",
            least: 0.01);
        return command.Runs(run =>
        {
            AssessmentMethod[] methods = Methods(methodOptions.Read(run));
            PowerSystem system = systemOptions.Read(run);
            bool isSized = methods.Any(method => method is MonteCarloMethod and not { Samples: null, Precision: null });
            MethodComparison comparison = new(system, run.Get(seconds) ?? (isSized ? null : MethodComparison.UsualSeconds));
            run.Track((progress, cancellation) => comparison.Run(methods, progress, cancellation));
            if (comparison.Trials.All(trial => trial.Result is null) && !run.Cancellation.IsCancellationRequested)
                throw new HeadroomException([.. comparison.Trials.Select(trial => $"{trial.Method}: {trial.Reason}")]);
            foreach (Trial trial in comparison.Trials)
            {
                foreach (string warning in trial.Result?.Warnings ?? [])
                    run.Warn($"{trial.Method}: {warning}");
            }

            return ComparisonResult.Describe(system, comparison);
        });
    }

    private static AssessmentMethod[] Methods(AssessmentMethod chosen) => chosen switch
    {
        AutomaticMethod options =>
            [.. MethodList.All.Where(entry => entry.Name != options.Name).Select(entry => options.PassOptionsTo(entry.Create()))],
        ExactMethod => [chosen],
        _ => [new ExactMethod { WellBeing = chosen.WellBeing }, chosen],
    };
}
