namespace Headroom;

/// <summary>Rounds a finished outage table to a step, and measures what that changes.</summary>
internal static class TableRounding
{
    /// <summary>
    /// Shares each row between the multiples of the step on either side; no outage passes the installed capacity.
    /// </summary>
    public static CapacityRows ToStep(CapacityRows rows, double installedMw, double stepMw)
    {
        Dictionary<double, double> chances = [];
        for (int row = 0; row < rows.Count; row++)
        {
            double outageMw = Math.Clamp(installedMw - rows.Mw[row], 0, installedMw);
            double steps = Math.Floor((outageMw + Tolerance.ShortfallMw) / stepMw);
            double lessMw = steps * stepMw, moreMw = (steps + 1) * stepMw;
            moreMw = moreMw < installedMw - Tolerance.ShortfallMw ? moreMw : installedMw;
            double share = outageMw - lessMw < Tolerance.ShortfallMw ? 0
                : moreMw - outageMw < Tolerance.ShortfallMw ? 1
                : (outageMw - lessMw) / (moreMw - lessMw);
            lessMw = lessMw < installedMw - Tolerance.ShortfallMw ? lessMw : installedMw;
            chances[lessMw] = chances.GetValueOrDefault(lessMw) + (1 - share) * rows.Probability[row];
            chances[moreMw] = chances.GetValueOrDefault(moreMw) + share * rows.Probability[row];
        }

        CapacityRows rounded = new();
        rounded.Reset(chances.Count);
        foreach ((double outageMw, double chance) in chances.Where(item => item.Value > 0).OrderByDescending(item => item.Key))
            rounded.Add(installedMw - outageMw, chance);
        return rounded;
    }

    /// <summary>
    /// The greatest difference between a state's cumulative probability and that of the same outage in other rows.
    /// </summary>
    public static double Error(OutageState[] states, CapacityRows rows)
    {
        OutageTable other = new(rows.Mw, rows.Probability);
        return states.Max(state =>
            Math.Abs(state.CumulativeProbability - other.At(state.AvailableMw + 2 * Tolerance.ShortfallMw).Probability));
    }
}
