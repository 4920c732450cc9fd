namespace Headroom.Reports;

/// <summary>The stories of a Markov chain and of a block diagram.</summary>
internal static class ChainStories
{
    public static Story Markov(ResultObject result)
    {
        ResultObject[] states = [.. result.Rows("states")];
        Bar[] shares = [.. Bars.From(states, state => state.Text("name"), "probability")];
        string likeliest = shares.MaxBy(bar => bar.Value) is { } most
            ? $"The likeliest state, {Words.Quoted(most.Name)}, holds {Words.Percent(most.Value)} of the time in the long run."
            : $"The chain has {Words.Count(states.Length, "state")}.";
        string? life = result.Number("mttff_years") is { } years
            ? $"From {Words.Quoted(result.Text("start"))}, the first failure comes after {Words.Number(years)} years on average."
            : null;
        (double, double)[] survival =
            [.. result.Rows("times").Select(row => (row.Number("time_years") ?? 0, row.Number("reliability") ?? 0)).Order()];
        Chart lasting = new(
            "Chance of lasting", "The probability of no failure up to each time.",
            Scale.FromZero("Time (years)"), Scale.FromZero("Probability (0 to 1)", 1.04));
        return new("Markov chain", life ?? likeliest)
        {
            Remarks =
            [
                life is null ? null : likeliest,
                result.Number("cost_per_year") is { } cost ? $"The mean cost is {Words.Number(cost, 4)} a year." : null,
            ],
            Charts =
            [
                Bars.InOrder("Time in each state", "In the long run.", "Share of the time (0 to 1)", shares),
                survival.Length > 1 ? lasting.Dots(null, Palette.Blue, survival).Line(null, Palette.Blue, survival) : null,
            ],
        };
    }

    public static Story Blocks(ResultObject result)
    {
        (double works, double fails) = (result.Number("reliability") ?? 0, result.Number("unreliability") ?? 0);
        string mission = result.Number("mission_h") is { } hours ? $" throughout {Words.Number(hours, 5)} h" : "";
        string answer = $"The system of {Words.Count(result.Number("component_count") ?? 0, "component")} works{mission} "
            + $"with a probability of {Words.Percent(works)}.";
        return new("Block diagram", answer)
        {
            Remarks = [fails is > 0 and < 0.5 ? $"It fails about one time in {Words.Number(1 / fails)}." : null],
            Charts =
            [
                Bars.InOrder(
                    "Success and failure", "Of the whole diagram.", "Probability (0 to 1)",
                    [.. Bars.One("Works", result, "reliability"), .. Bars.One("Fails", result, "unreliability")]),
            ],
        };
    }
}
