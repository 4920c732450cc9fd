namespace Headroom.Formats;

/// <summary>Settles, for a whole column, whether 01/02/2030 has the day or the month first.</summary>
internal static class DateOrders
{
    public const string Unsettled =
        "dates that show whether the day or the month comes first, but these do not. Say which with --date-order dmy or mdy";

    public static string Words(DateOrder order) =>
        order switch { DateOrder.DayFirst => "day first", DateOrder.MonthFirst => "month first", _ => "year first" };

    /// <summary>The order of the dates in some columns of a table, from a reading of its own.</summary>
    public static DateOrder? Settle(Table table, Column?[] columns)
    {
        List<TimeParts> cells = [];
        using IRows rows = table.Entry.Open!();
        while (rows.Read())
        {
            foreach (Column column in columns.OfType<Column>())
            {
                if (TimeText.TryParse(rows.Cell(column.Index), out TimeParts parts))
                    cells.Add(parts);
            }
        }

        return Settle([.. cells], daysFollow: false);
    }

    /// <summary>
    /// The order that makes dates of most cells or, of equals, an unbroken run of days. Null if that leaves two.
    /// </summary>
    /// <param name="cells">The column.</param>
    /// <param name="daysFollow">Whether the days are known to follow each other: 01/01, 01/02, 01/03 might be months.</param>
    public static DateOrder? Settle(ReadOnlySpan<TimeParts> cells, bool daysFollow)
    {
        HashSet<int> seen = [];
        List<TimeParts> dates = [];
        int last = -1;
        foreach (ref readonly TimeParts cell in cells)
        {
            if (cell.Form > DateForm.Settled && cell.Date != last && seen.Add(last = cell.Date))
                dates.Add(cell);
        }

        if (dates.Count == 0)
            return DateOrder.DayFirst;
        Reading day = Reading.Of(dates, DateOrder.DayFirst), month = Reading.Of(dates, DateOrder.MonthFirst);
        if (Reading.Of(dates, DateOrder.YearFirst) is { Invalid: 0, IsUnbroken: true } && !day.IsUnbroken && !month.IsUnbroken)
            return daysFollow || Math.Min(day.Invalid, month.Invalid) > 0 ? DateOrder.YearFirst : null;
        if (day.Invalid != month.Invalid)
            return day.Invalid < month.Invalid ? DateOrder.DayFirst : DateOrder.MonthFirst;
        if (daysFollow && day.IsUnbroken != month.IsUnbroken)
            return day.IsUnbroken ? DateOrder.DayFirst : DateOrder.MonthFirst;
        return dates.TrueForAll(
            date => date.Form == DateForm.Dotted || date.DayIn(DateOrder.DayFirst) == date.DayIn(DateOrder.MonthFirst))
            ? DateOrder.DayFirst
            : null;
    }

    private readonly record struct Reading(int Invalid, bool IsUnbroken)
    {
        public static Reading Of(List<TimeParts> dates, DateOrder order)
        {
            List<int> days = dates.ConvertAll(date => date.DayIn(order));
            int invalid = days.RemoveAll(day => day < 0);
            return new(invalid, invalid == 0 && days.Max() - days.Min() < days.Count);
        }
    }
}
