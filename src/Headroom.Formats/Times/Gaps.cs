namespace Headroom.Formats;

/// <summary>Fills the steps of a series that have no value.</summary>
internal static class Gaps
{
    /// <summary>
    /// Replaces each NaN. Where the way chosen has nothing to go on, as at the start, the nearest value stands in.
    /// </summary>
    public static void Fill(double[] values, GapFill fill, int stepsInDay)
    {
        for (int start = 0, end; start < values.Length; start = end + 1)
        {
            for (end = start; end < values.Length && double.IsNaN(values[end]);)
                end++;
            if (end == start || end - start == values.Length)
                continue;
            double before = values[start > 0 ? start - 1 : end], after = end < values.Length ? values[end] : before;
            for (int step = start; step < end; step++)
            {
                values[step] = fill switch
                {
                    GapFill.Zero => 0,
                    GapFill.Linear => before + (after - before) * (step - start + 1) / (end - start + 1),
                    GapFill.PreviousDay when step >= stepsInDay => values[step - stepsInDay],
                    _ => before,
                };
            }
        }
    }
}
