namespace Headroom.Formats;

/// <summary>Collects the columns of a table that may give the time, and chooses those that do.</summary>
internal sealed class TimeFields(string label, IEnumerable<Column> columns, TimeOptions options, Problems problems)
{
    private readonly List<int> rows = [];

    public List<TimeField> All { get; } = [.. columns.Select(column => new TimeField(column))];

    public IReadOnlyList<int> Rows => rows;

    /// <summary>Ends a row, once each of <see cref="All"/> has been given its cell.</summary>
    public void EndRow(int row) => rows.Add(row);

    /// <summary>Null, with problems added, if some row has no time.</summary>
    public StampRows? Finish()
    {
        StampBuilder builder = new(label, rows, options, problems);
        List<TimeField> stamps = Ranked(field => field.HasDates && field.HasClock);

        // The time of a row's last change must not outrank a date and an hour that stand in columns of their own.
        if (All.Exists(field => field.HasDates && !field.Name.IsAboutRecord))
            stamps.RemoveAll(field => field.Name.IsAboutRecord);
        if (stamps.Count > 0)
            FromStamps(builder, stamps);
        else
            FromPieces(builder);
        builder.AreDays |= stamps.Count > 0 && IsDay(stamps[0]);
        return builder.Finish();
    }

    /// <summary>A local time beside one in UTC gives both the local day and the offset.</summary>
    private static void FromStamps(StampBuilder builder, List<TimeField> stamps)
    {
        TimeField best = stamps[0];
        List<TimeField> alike = stamps.FindAll(field => IsEnd(field) == IsEnd(best));
        TimeField? local = alike.Find(field => !IsUtc(field) && field.Name.Words.Contains("local"));
        TimeField? universal = alike.Find(IsUtc) ?? (local is null ? null : alike.Find(field => field.Name.Words is ["time"]));
        local ??= alike.Find(field => !IsUtc(field));
        if (best.HasOffsets || local is null || universal is null)
        {
            builder.Dates(best, daysFollow: true);
            builder.Times(best);
            return;
        }

        builder.Dates(local, daysFollow: true);
        builder.Times(local);
        builder.OffsetsFrom(universal);
    }

    private void FromPieces(StampBuilder builder)
    {
        TimeField? date = Ranked(field => field.HasDates).FirstOrDefault(), time = Ranked(field => field.HasTimes)
            .FirstOrDefault();
        TimeField? day = Numbers(TimeRole.Day), month = Numbers(TimeRole.Month), period = Numbers(TimeRole.Period);
        TimeField? hour = Numbers(TimeRole.Hour), count = hour ?? period ?? Numbers(TimeRole.Stamp);
        bool hasDates = date is not null || (day is not null && month is not null);
        if (time is null && hour is not null && ((hour.Greatest > 25 && !hour.HasHoursAndMinutes) || (!hasDates && day is null)))
        {
            builder.Counter(hour, TimeParts.Hour);
            return;
        }

        bool isWithinDay = time is not null || count is not null;
        if (date is not null)
            builder.Dates(date, daysFollow: isWithinDay || All.Exists(IsDay));
        else if (hasDates)
            builder.Dates(Numbers(TimeRole.Year), month!, day!);
        else if (day is not null && isWithinDay)
            builder.DaysOfYear(Numbers(TimeRole.Year), day);

        if (time is not null)
            builder.Times(time);
        else if (count is not null && (hasDates || day is not null))
            builder.Periods(count, hour is null ? null : Numbers(TimeRole.Minute), hour is null ? null : period);
        else if (date is not null)
            builder.Times(date);
        else if (!hasDates)
            FromCounter(builder, day ?? count ?? All[0]);
        builder.AreDays = !isWithinDay && (date is null ? !hasDates && day is not null : All.Exists(IsDay));
    }

    private void FromCounter(StampBuilder builder, TimeField field)
    {
        if (field.Name.Role is TimeRole.Day or TimeRole.Hour)
            builder.Counter(field, field.Name.Role == TimeRole.Day ? TimeParts.Day : TimeParts.Hour);
        else if (field.HasNumbers && options.StepSeconds is { } step)
            builder.Counter(field, step);
        else
            builder.Refuse(
                field,
                0,
                Stamp.Words + (field.HasNumbers ? ". If these number the steps, give their length with --step-minutes" : ""));
    }

    private static bool IsDay(TimeField field) => field.Name.Words is ["day"];

    private static bool IsEnd(TimeField field) => field.Name.IsEnd == true;

    private static bool IsUtc(TimeField field) => field.Name.Offset == 0 || (!field.HasOffsets && field.Cells[0].Offset == 0);

    private TimeField? Numbers(TimeRole role) => Ranked(field => field.HasNumbers && field.Name.Role == role).FirstOrDefault();

    /// <summary>Names of times before others such as "Last updated", starts before ends, and offsets before none.</summary>
    private List<TimeField> Ranked(Func<TimeField, bool> fits) =>
        [.. All.Where(fits).OrderBy(field => (field.Name.IsAboutRecord, IsEnd(field), !field.HasOffsets))];
}
