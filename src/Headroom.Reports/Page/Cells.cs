using System.Text.RegularExpressions;

namespace Headroom.Reports;

/// <summary>A part of a result as text, with the digits that the terminal shows and its thousands parted.</summary>
internal static partial class Cells
{
    public static string Text(ResultNode? node) => node switch
    {
        ResultEstimate { Estimate: var figure } => Grouped(figure.Format(figure.Value)),
        ResultValue { Content: double or long } number => Grouped(number.Readable),
        ResultValue value => value.Readable,
        ResultList list => string.Join(", ", list.Items),
        _ => "",
    };

    /// <summary>
    /// The same in five digits, so that more columns fit; but not so that a share close to 1 would pass for it.
    /// </summary>
    public static string Brief(ResultNode? node) =>
        ResultReading.AsFigure(node)?.Estimate is { StandardError: 0, Value: var value }
        && Math.Abs(value - 1) > 1e-3 ? Words.Number(value, 5) : Text(node);

    /// <summary>The label with a capital, unless it is a user's name, which is then its own key.</summary>
    public static string Label(ResultEntry entry) =>
        $".{entry.Key}".EndsWith($".{entry.Label}", StringComparison.Ordinal) ? entry.Label : Words.Capital(entry.Label.Trim());

    public static string WithUnit(ResultEntry entry) => $"{Text(entry.Node)} {entry.Unit}".TrimEnd();

    /// <summary>The 95% interval of a figure that is not exact.</summary>
    public static string? Interval(ResultNode? node) =>
        node is ResultEstimate { Estimate: { StandardError: > 0 } figure } estimate
        ? $"{Grouped(figure.Format(estimate.Lower95))} to {Grouped(figure.Format(estimate.Upper95))}"
        : null;

    private static string Grouped(string number) => Thousands().Replace(number.Replace("E-0", "e-").Replace('E', 'e'), ",");

    /// <summary>The places in the whole part of a number at which groups of three digits begin.</summary>
    [GeneratedRegex(@"(?<=^-?\d+)(?=(\d{3})+(\.|$))")]
    private static partial Regex Thousands();
}
