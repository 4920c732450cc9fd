namespace Headroom;

/// <summary>How one quantity spreads over the simulated periods, or over their events.</summary>
/// <param name="Key">Its name in JSON and tables, such as <c>period_hours</c> or <c>event_energy</c>.</param>
/// <param name="Label">Its name for a person.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="Count">How many periods or events were seen.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="StandardDeviation">Their standard deviation.</param>
/// <param name="Bins">Their histogram, in rising order.</param>
internal sealed record Distribution(
    string Key, string Label, string Unit, long Count, double Mean, double StandardDeviation, IReadOnlyList<HistogramBin> Bins);

/// <summary>How many values were at least <paramref name="From"/> and below <paramref name="To"/>; from 0 to 0 counts the zeros.</summary>
internal readonly record struct HistogramBin(double From, double To, long Count);
