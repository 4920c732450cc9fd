namespace Headroom.Reports;

/// <summary>The story of a choice of what to build where.</summary>
internal static class SiteStory
{
    public static Story Tell(ResultObject result, Assessment chosen)
    {
        IndexDefinition? index = IndexDefinition.Find(result.Text("objective") ?? "");
        string path = index is null ? "outage_cost" : $"indices.{index.Key}";
        string measure = index is null ? $"outage cost per {result.Text("outage_cost_per")}" : Words.Small(index.Label);
        ResultObject before = result.Part("base_case") ?? [];
        string[] built = [.. Built(result).Select(item => $"{item.Count} × {Words.Quoted(item.Name)}")];
        string change = (before.Number(path), result.Number(path)) is ({ } from, { } to) && built.Length > 0
            ? $", which takes the {measure} from {Words.Beside(from, to)} to {Words.Beside(to, from)} {index?.Unit}".TrimEnd()
            : "";

        // An investment that all plans share would only hide their differences.
        bool costAlike = result.Rows("runners_up").All(other => other.Number("investment") == result.Number("investment"));
        string plan = result.Flag("proven_best") ? "The best plan" : "The best plan found";
        return new("What to build where", $"{plan} builds {(built.Length > 0 ? Words.List(built) : "nothing")}{change}.")
        {
            Remarks =
            [
                result.Number("investment") is > 0 and var paid ? $"It needs an investment of {Words.Number(paid, 5)}." : null,
                RiskWords.Sentence(result, "indices", "With it, supply"),
            ],
            Charts =
            [
                index is not null ? Compared(result, before, path, RiskWords.Axis(index))
                    : costAlike ? Compared(result, before, path, "Outage cost (currency of the input)")
                    : Compared(result, before, "total_cost", "Total cost (currency of the input)"),
                .. NetworkCharts.Of(result, chosen),
                .. StepCharts.Of(chosen.Steps),
            ],
        };
    }

    private static IEnumerable<(string Name, string Count)> Built(ResultObject plan) => (plan.Part("plan") ?? [])
        .Where(entry => entry.Node is ResultValue { Content: > 0L }).Select(entry => (entry.Key, Cells.Text(entry.Node)));

    /// <summary>Plans go by what they build where that fits beside a bar, and otherwise by their place in the table.</summary>
    private static Chart? Compared(ResultObject result, ResultObject before, string path, string axis)
    {
        ResultObject[] plans = [result, .. result.Rows("runners_up"), before];
        string[] names = Array.ConvertAll(plans, plan =>
            string.Join(", ", Built(plan).Select(item => $"{item.Count} {item.Name}").DefaultIfEmpty("nothing")));
        if (names.Any(name => name.Length > Scale.LongestName))
            names = ["chosen", .. Enumerable.Range(1, plans.Length - 2).Select(place => $"runner-up {place}"), "base case"];
        return Bars.InOrder(
            "Plans compared", "The chosen plan, the runners-up, and the system as it stands. Less is better.", axis,
            Bars.From(plans, plan => names[Array.IndexOf(plans, plan)], path));
    }
}
