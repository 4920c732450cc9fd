namespace Headroom.Formats;

/// <summary>The table <c>load</c>.</summary>
internal static class LoadTable
{
    public static LoadDraft? Read(Table table)
    {
        TimeColumn time = new(table);
        NumberColumns areas = NumberColumns.OfAreas(table, hasSteps: true);
        time.ReadAll(areas);
        bool isDailyPeaks = time.Kind == "day";
        if (time.Timeline is { } timeline)
            areas.ToPower(isDailyPeaks ? null : timeline.StepHours);
        return time.Column is null || areas.Columns.Count == 0
            ? null
            : new(table.Label, areas.Names, isDailyPeaks, (names, cycle) =>
                new LoadSeries(time.Timeline!, areas.TakeAll(names), isDailyPeaks, cycle))
            {
                Time = time,
            };
    }
}
