namespace Headroom.Reports;

/// <summary>The story of a comparison of methods.</summary>
internal static class CompareStory
{
    public static Story Tell(ResultObject result)
    {
        const string Kind = "Methods compared";
        ResultObject[] methods = [.. result.Rows("methods")];
        if (RiskWords.Main(methods.FirstOrDefault()?.Part("indices")) is not { } index)
            return new(Kind, "No method gave a result.");
        Bar[] values = [.. Bars.From(methods, row => row.Text("method"), $"indices.{index.Key}")];
        (double least, double most) = (values.Min(bar => bar.Value), values.Max(bar => bar.Value));
        string range = most - least <= 1e-9 * most
            ? Words.Number(most)
            : $"{Words.Beside(least, most)} to {Words.Beside(most, least)}";
        string answer = $"By {Words.Count(values.Length, "method")}, the result for the {Words.Small(index.Label)} is "
            + $"{range} {index.Unit}".TrimEnd() + ".";
        Bar? exact = values.FirstOrDefault(bar => bar.Name == result.Text("reference"));

        Chart chart = new(
            "The answer of each method", "Over the whole period.",
            Scale.Linear(RiskWords.Axis(index)), Scale.Names([.. values.Select(bar => bar.Name)]))
        { Height = Chart.HeightOfRows(values.Length) };
        chart.Model.Axes[0].MinimumRange = most > 0 ? most / 100 : 1;
        Bars.Intervals(chart, values).Dots(null, Palette.Blue, values.Select((bar, row) => (bar.Value, (double)row)), size: 4.5);
        return new(Kind, answer)
        {
            Remarks = [exact is null ? null : $"The {exact.Name} method, the reference, gives {Words.Number(exact.Value, 7)}."],
            Charts =
            [
                exact is null ? chart : chart.Rule("Reference", Palette.Vermilion, exact.Value, isUpright: true),
                Bars.InOrder(
                    "The time of each method", "On the machine that made this page.", "Time (s)",
                    Bars.From(methods, row => row.Text("method"), "seconds")),
            ],
        };
    }
}
