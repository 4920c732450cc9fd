using System.Globalization;

namespace Headroom.Cli;

internal sealed class ExpandCommand
{
    private readonly ResultCommand command;
    private readonly SystemOptions systemOptions;
    private readonly CriterionOption criteria;
    private readonly Option<long?> years;
    private readonly Option<double?> growth, discount;
    private readonly MethodOptions method;

    private readonly Option<string> peaks = new("--peaks")
    {
        HelpName = "A,B,...",
        Description = "The peak of each year in MW, in place of --growth.",
    };

    private readonly Option<string> rule = new("--rule")
    {
        HelpName = "RULE",
        Description = "The rule of the deterministic plan that is shown too. By default largest_unit_plus_percent=10.",
    };

    private readonly Option<string[]> chosen = new("--candidate")
    {
        HelpName = "NAME",
        Description = "Build only this candidate; repeat it for several. By default all may be built.",
    };

    private ExpandCommand(string name)
    {
        command = new(name, "Plan what to build in each year so that a growing load meets a criterion.");
        criteria = new(command);
        years = command.AddWhole("--years", "How many years to plan. Year 1 has the system's own peak.", 1, ExpansionStudy.MostYears);
        growth = command.AddNumber("--growth", "PERCENT", "The yearly growth of the load.");
        command.Add(peaks);
        discount = command.AddNumber("--discount", "PERCENT", "The yearly rate at which costs are discounted. The default is 0.", 0);
        command.Add(rule);
        command.Add(chosen);
        systemOptions = new(command, needsCandidates: true);
        method = new(command);
        command.Runs(Plan);
    }

    public static Command Create(string name) => new ExpandCommand(name).command;

    private ResultObject Plan(Invocation run)
    {
        PowerSystem system = Offered(systemOptions.Read(run), run.Get(chosen) ?? []);
        ExpansionStudy study = new()
        {
            PeaksMw = Peaks(run, system),
            Criteria = criteria.Read(run, system),
            Method = method.Read(run),
            DiscountPercent = run.Get(discount) ?? 0,
            Rule = run.Get(rule) is { } text ? Criterion.Parse(text) : null,
        };
        ExpansionPlan plan = run.Track((progress, token) => study.Plan(system, progress, token));
        run.WarnOfEach(plan.Warnings);
        if (study.DiscountPercent > 0 && plan.PresentWorth is null)
            run.Warn("The candidates have no cost, so there is no present worth for --discount to give.");
        return ExpansionResult.Describe(plan, study.DiscountPercent);
    }

    private static PowerSystem Offered(PowerSystem system, string[] names)
    {
        if (names.Length == 0 || system.Candidates.IsEmpty)
            return system;
        string? unknown = Array.Find(names, name => system.Candidates.All(candidate => candidate.Name != name));
        Require.That(unknown is null, $"--candidate is '{unknown}'; expected one of {Offers.Names(system.Candidates)}.");
        return system.WithCandidates(system.Candidates.Where(candidate => names.Contains(candidate.Name)));
    }

    private IReadOnlyList<double> Peaks(Invocation run, PowerSystem system)
    {
        long? count = run.Get(years);
        if (run.Get(peaks) is not { } list)
        {
            return count is not null && run.Get(growth) is { } percent
                ? ExpansionStudy.Growing(system.Load.PeakMw, percent, (int)count)
                : throw new HeadroomException("Give the load of the years: --growth with --years, or --peaks.");
        }

        Require.That(run.Get(growth) is null, "--growth and --peaks both give the load of the years; expected only one.");
        string? undone = Array.Find(["--peak", "--load-scale"], name => run.Find<double?>(name) is not null);
        Require.That(undone is null, $"--peaks sets the peak of every year, which would undo {undone}; expected only one.");
        double[] peaksMw = Array.ConvertAll(list.Split(','), text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double mw)
                ? mw
                : throw new HeadroomException($"--peaks has '{text}'; expected numbers parted by commas, such as 220,242,266."));
        Require.That(
            count is null || count == peaksMw.Length,
            Invariant($"--years is {count}, but --peaks has {peaksMw.Length}; expected as many."));
        return peaksMw;
    }
}
