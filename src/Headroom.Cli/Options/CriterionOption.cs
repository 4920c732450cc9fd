namespace Headroom.Cli;

/// <summary>Adds <c>--criterion</c>, which may be repeated.</summary>
internal sealed class CriterionOption
{
    private readonly Option<string[]> option = new("--criterion")
    {
        HelpName = "INDEX=LIMIT",
        Description = "What the system must meet; repeat it for several. A limit on an index, per period (lolh=2.4) or per year "
            + $"(lolh=2.4/year), which for eir and p_healthy is a floor. Or a rule: {ReserveLimit.Forms}.",
    };

    public CriterionOption(Command command, bool isRequired = true)
    {
        option.Required = isRequired;
        command.Add(option);
    }

    public Criterion[] Parse(Invocation invocation) => [.. (invocation.Get(option) ?? []).Select(Criterion.Parse).Distinct()];

    /// <summary>The criteria, with a warning where a limit that was likely meant for a year covers several.</summary>
    public Criterion[] Read(Invocation invocation, PowerSystem system) => Read(invocation, system.Load.PeriodHours);

    /// <inheritdoc cref="Read(Invocation, PowerSystem)"/>
    public Criterion[] Read(Invocation invocation, double periodHours)
    {
        Criterion[] criteria = Parse(invocation);
        double years = periodHours / Load.HoursPerYear;
        foreach (Criterion criterion in criteria)
        {
            if (years >= 1.5 && criterion is IndexLimit { IsPerYear: false, Index.GrowsWithPeriod: true })
            {
                invocation.Warn(
                    Invariant($"{criterion} limits the total over the load's whole period of {years:G3} years. ")
                    + $"For a limit on each year, write {criterion}/year.");
            }
        }

        return criteria;
    }
}
