namespace Headroom.Reports;

/// <summary>The story of one assessment.</summary>
internal static class AssessStory
{
    public static Story Tell(ResultObject result, Assessment assessment, SystemOutline? system)
    {
        string risk = RiskWords.Sentence(result, "indices") ?? "The method gave no index of risk.";
        Story story = new("Adequacy assessment", risk)
        {
            Remarks = [Where(result)],
            Charts =
            [
                .. StepCharts.Of(assessment.Steps),
                LoadChart.Of(system),
                .. NetworkCharts.Of(result, assessment),
                .. SamplingCharts.Of(assessment),
            ],
        };
        ResultObject[] criteria = [.. result.Rows("criteria")];
        if (criteria.Length == 0)
            return story;

        ResultObject[] missed = [.. criteria.Where(row => !row.Flag("met"))];
        ResultObject[] deciding = missed.Length > 0 ? missed : criteria;
        bool isSure = missed.Length > 0 ? missed.Any(row => !row.Flag("in_doubt")) : !criteria.Any(row => row.Flag("in_doubt"));
        string verb = (missed.Length == 0, isSure) switch
        {
            (true, true) => "meets",
            (true, false) => "appears to meet",
            (false, true) => "does not meet",
            (false, false) => "appears not to meet",
        };
        string asked = RiskWords.Asks(deciding.Select(row => row.Text("criterion")!), result);
        string found = deciding is [ResultObject only] ? $": the result is {Found(only)}" : "";
        return story with
        {
            Answer = $"The system {verb} the {(deciding.Length > 1 ? "criteria" : "criterion")} of {asked}{found}.",
            Verdict = !isSure ? Verdict.Doubtful : missed.Length > 0 ? Verdict.Missed : Verdict.Met,
            Remarks = [isSure ? null : "The computation is not precise enough to be sure of that.", risk, .. story.Remarks],
        };
    }

    private static string Found(ResultObject row) => row.Figure("value") is { } figure
        ? $"{Words.Beside(figure.Estimate.Value, row.Number("limit")!.Value)} {row.Text("unit")}".TrimEnd()
            .Replace("/year", " a year")
        : "";

    /// <summary>Names the area that goes without the most energy.</summary>
    private static string? Where(ResultObject result)
    {
        ResultObject[] areas = [.. result.Rows("areas")];
        if (areas.Length < 2 || areas.Sum(area => area.Number("eue")) is not (> 0 and var total))
            return null;
        ResultObject worst = areas.MaxBy(area => area.Number("eue"))!;
        return $"Of the {areas.Length} areas, {Words.Quoted(worst.Text("area"))} bears the most: "
            + $"{Words.Percent(worst.Number("eue")!.Value / total)} of the unserved energy.";
    }
}
