namespace Headroom.Cli;

/// <summary>Adds the options that choose and set up the method of assessment.</summary>
internal sealed class MethodOptions
{
    private readonly Option<string> name, maintenance;
    private readonly Option<long?> samples, seed, threads, cumulants;
    private readonly Option<double?> precision;

    private readonly Option<bool> wellBeing = new("--well-being")
    {
        Description = "Also give the shares of steps whose reserve covers the largest available unit, and does not.",
    };

    public MethodOptions(Command command)
    {
        name = command.AddChoice(
            "--method",
            "How to assess. By default exactly where that fits and is quick, otherwise by simulation.",
            [.. MethodList.All.Select(method => method.Name)]);
        samples = command.AddWhole("--samples", "Draw exactly this many samples; with --precision, at most.", 2, Limits.Samples);
        precision = command.AddNumber(
            "--precision", "X", "Stop at this relative standard error of unserved energy. Without --samples, 0.01.");
        seed = command.AddWhole("--seed", "Selects the random histories. The default is 1.", long.MinValue, long.MaxValue);
        threads = command.AddWhole("--threads", "By default one a core. Results do not depend on it.", 1, Limits.Threads);
        cumulants = command.AddWhole(
            "--cumulants",
            "How many cumulants --method cumulant matches. The default is 5.",
            CumulantMethod.FewestCumulants,
            CumulantMethod.MostCumulants);
        command.Add(wellBeing);
        maintenance = command.AddChoice(
            "--maintenance",
            "Take planned outages as they are (the default), or by one of two approximations to the exact method.",
            [.. Enum.GetValues<MaintenanceModel>().Select(model => model.Key())]);
    }

    public AssessmentMethod Read(Invocation invocation)
    {
        string? chosen = invocation.Get(name);
        AssessmentMethod method = MethodList.All.First(entry => chosen is null || entry.Name == chosen).Create();
        method = method with { WellBeing = invocation.Get(wellBeing) };
        if (invocation.Get(cumulants) is { } order)
        {
            Require.That(method is CumulantMethod, "--cumulants needs --method cumulant.");
            method = (CumulantMethod)method with { Cumulants = (int)order };
        }

        MaintenanceModel model = Enum.GetValues<MaintenanceModel>().FirstOrDefault(item => item.Key() == invocation.Get(maintenance));
        if (model != MaintenanceModel.Exact)
        {
            Require.That(
                method is ExactMethod or AutomaticMethod,
                $"--maintenance {model.Key()} approximates the exact method. Leave it out: {method.Name} needs no approximation.");
            method = new ExactMethod { WellBeing = method.WellBeing, Maintenance = model };
        }

        if (method is MonteCarloMethod sampler)
            return SetUp(sampler, invocation);

        // A value out of range is refused even where it would have no effect.
        MonteCarloMethod unused = SetUp(new SequentialSimulation(), invocation);
        if (unused.Samples is not null || unused.Precision is not null)
            invocation.Warn($"The {method.Name} method draws no samples, so --samples and --precision have no effect.");
        return method;
    }

    private MonteCarloMethod SetUp(MonteCarloMethod method, Invocation invocation) => method with
    {
        Samples = invocation.Get(samples),
        Precision = invocation.Get(precision),
        Seed = invocation.Get(seed) ?? method.Seed,
        Threads = (int?)invocation.Get(threads),
    };
}
