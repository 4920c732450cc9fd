namespace Headroom.Formats;

/// <summary>Describes a <see cref="MarkovSolution"/>.</summary>
internal static class MarkovResult
{
    public static ResultObject Describe(MarkovSolution solution, MarkovStudy study) => new()
    {
        { "start", "Start", solution.Start, solution.Failed.IsEmpty && solution.TimesYears.IsEmpty ? Views.Detail : Views.All },
        { "failed", "Failed", new ResultList(solution.Failed), Views.Detail },
        { "failed", "Failed", solution.Failed.IsEmpty ? null : Problems.List(solution.Failed), Views.Text },
        { "mttff_years", "Mean time to first failure", solution.MeanYearsToFailure, "years" },
        { "simulated_mttff_years", "  simulated", solution.SimulatedYearsToFailure, "years" },
        { "cost_per_year", "Cost a year", solution.CostPerYear },
        { "simulated_cost_per_year", "  simulated", solution.SimulatedCostPerYear },
        { "cost_to_failure", "Cost up to the first failure", solution.CostToFailure },
        { "simulated_cycles", "Cycles simulated", solution.SimulatedCycles },
        { "simulated_lives", "Lives simulated", solution.SimulatedLives },
        { "seed", "Seed", study.Simulate ? study.Seed : null },
        { "states", "States", new ResultTable(solution.States.Select(Describe)) },
        { "outage", "As a unit or tie", solution.Outage is { } outage ? Describe(outage) : null },
        { "times", "Up to each time", solution.Reliability.IsEmpty ? null : Times(solution) },
        { "probabilities", "At each time", solution.TimesYears.IsEmpty ? null : Probabilities(solution) },
    };

    /// <summary>Keys and labels are the columns of the tables <c>units</c> and <c>ties</c>.</summary>
    public static ResultObject Describe(OutageModel outage) => new()
    {
        { "failure_rate_per_year", "failure_rate_per_year", Load.HoursPerYear / outage.MeanTimeToFailure },
        { "mttr_h", "mttr_h", outage.MeanTimeToRepair },
        { "forced_outage_rate", "forced_outage_rate", outage.ForcedOutageRate },
    };

    private static ResultObject Describe(MarkovState state) => new()
    {
        { "name", "State", state.Name },
        { "probability", "Probability", state.Probability },
        { "simulated_probability", "Simulated", state.SimulatedProbability is { } share ? new ResultEstimate(share, 1) : null },
        { "frequency_per_year", "Frequency", state.FrequencyPerYear, "/year" },
        { "mean_duration_years", "Mean stay", state.MeanDurationYears, "years", Views.Detail },
        { "mean_duration_h", "Mean stay", state.MeanDurationYears * Load.HoursPerYear, "h" },
        { "mttff_years", "To first failure", state.MeanYearsToFailure, "years" },
        { "years_before_failure", "Time in it before failure", state.YearsBeforeFailure, "years", Views.Detail },
    };

    private static ResultTable Times(MarkovSolution solution) => new(solution.TimesYears.Select((time, place) => new ResultObject
    {
        { "time_years", "Time", time, "years" },
        { "reliability", "No failure", solution.Reliability[place] },
        { "unreliability", "A failure", solution.Unreliability[place] },
    }));

    private static ResultTable Probabilities(MarkovSolution solution) => new(solution.TimesYears.SelectMany((time, place) =>
        solution.States.Select(state => new ResultObject
        {
            { "time_years", "Time", time, "years" },
            { "state", "State", state.Name },
            { "probability", "Probability", state.ProbabilityOverTime[place] },
        })));
}
