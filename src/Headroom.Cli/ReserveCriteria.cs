namespace Headroom.Cli;

/// <summary>The part of <c>check</c> that sets the deterministic criteria beside the true risk.</summary>
internal sealed class ReserveCriteria(Command command)
{
    private const double UsualPercent = 15;

    /// <summary>The work, as <see cref="TableBudget"/> counts it, of all assessments together: about half a second.</summary>
    private const double MostWork = 2e9;

    private static readonly ExactMethod Exact = new() { SkipsFrequency = true };

    private readonly Option<double?> reserve = command.AddNumber(
        "--reserve", "PERCENT", Invariant($"The share of the peak that the criteria ask for. The default is {UsualPercent}."), 0);

    public ResultObject Describe(Invocation run, PowerSystem system)
    {
        double percent = run.Get(reserve) ?? UsualPercent;
        ReserveRule[] rules = [ReserveRule.Percentage(percent), ReserveRule.LargestUnit, ReserveRule.Both(percent)];
        double work = MostWork / (rules.Length + 1) / (system.Uncertainty?.Classes.Length ?? 1);
        Assessment? Risk(Func<PowerSystem> whatIf)
        {
            try
            {
                PowerSystem changed = whatIf();
                return Exact.Refusal(changed) is null && Exact.IsQuick(changed, work)
                    && Exact.Assess(changed, null, run.Cancellation) is { Grid: null } exact ? exact : null;
            }
            catch (HeadroomException)
            {
                // A load that cannot be scaled, such as one of 0, is no fault of the system.
                return null;
            }
        }

        Assessment? risk = Risk(() => system);
        ResultObject Row(ReserveRule rule)
        {
            Assessment? atLimit = risk is null ? null : Risk(() => system.WithPeak(rule.AllowedPeakMw(system)));
            return new()
            {
                { "rule", "Rule", rule.Key, Views.Detail },
                { "description", "Reserve of", rule.Label },
                { "required_reserve_mw", "Needs", rule.RequiredReserveMw(system), "MW" },
                { "met", "Met", rule.IsMet(system) },
                { "allowed_peak_mw", "Allows a peak", rule.AllowedPeakMw(system), "MW" },
                { "indices", "Risk at that peak", atLimit is null ? null : IndicesResult.DescribeRow(atLimit.Indices) },
            };
        }

        string title = risk is null ? "Deterministic criteria" : "Deterministic criteria, and the risk at the peak each allows";
        return new()
        {
            { "criteria", title, new ResultTable(Array.ConvertAll(rules, Row)) },
            { "indices", "True risk per period", risk is null ? null : IndicesResult.DescribeRow(risk.Indices) },
            { "note", "Note", Note(system, risk) },
        };
    }

    private static string? Note(PowerSystem system, Assessment? risk)
    {
        bool isPlain = system.Parts is SystemParts.None or SystemParts.Uncertainty
            && system.Units.All(unit => unit.CapacityMw.Profile is null);
        string?[] notes =
        [
            isPlain ? null : "The criteria count every unit at its nominal capacity, and nothing else.",
            risk is null ? "The risk is not quick to compute exactly: use headroom assess." : null,
        ];
        return string.Join(' ', notes.OfType<string>()) is { Length: > 0 } note ? note : null;
    }
}
