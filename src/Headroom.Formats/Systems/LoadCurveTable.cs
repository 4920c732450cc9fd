namespace Headroom.Formats;

/// <summary>The table <c>load_curve</c>.</summary>
internal static class LoadCurveTable
{
    public static LoadDraft Read(Table table, bool isDailyPeaks)
    {
        Column? time = table.Header.Required("time_fraction"), load = table.Header.Required("load_mw");
        List<Point> points = [];
        foreach (int row in table.Rows(Limits.Steps))
            points.Add(new(row, table.Number(time, NumberRange.Fraction), table.Number(load, NumberRange.Amount)));
        if (table.IsSound)
        {
            points.Sort((left, right) => left.Time != right.Time ? left.Time.CompareTo(right.Time) : right.Mw.CompareTo(left.Mw));
            if (points[0].Time != 0)
                table.Unexpected(points[0].Row, time, Invariant($"'{points[0].Time}' as the least"), "the curve to start at 0");
            if (points[^1].Time != 1)
                table.Unexpected(points[^1].Row, time, Invariant($"'{points[^1].Time}' as the greatest"), "the curve to end at 1");
            for (int i = 1; i < points.Count; i++)
            {
                if (points[i].Mw > points[i - 1].Mw)
                {
                    string expected = Invariant(
                        $"at most the {points[i - 1].Mw} of row {points[i - 1].Row}, since a duration curve never rises");
                    table.Unexpected(points[i].Row, load, Invariant($"'{points[i].Mw}'"), expected);
                }
            }
        }

        return new(table.Label, [], isDailyPeaks, (names, cycle) =>
            new LoadCurve(points.Select(point => (point.Time, point.Mw)), isDailyPeaks, cycle, names[0]))
        {
            IsCurve = true,
        };
    }

    private sealed record Point(int Row, double Time, double Mw);
}
