namespace Headroom.Formats;

/// <summary>The pieces of a time that are bare numbers: years, months, days, hours, periods and running counts.</summary>
internal sealed partial class StampBuilder
{
    private static readonly int[] PeriodsInDay = [24, 48, 96, 144, 288];

    private int? firstNumber;
    private int? step;
    private bool[]? overflows;

    /// <summary>Steps that are numbered through the whole table.</summary>
    public void Counter(TimeField field, int length)
    {
        Use(field);
        (firstNumber, step, areEnds) = (field.Least == 0 ? 0 : 1, length, false);
        int most = (int)Math.Min(Limits.Steps, (long)TimeParts.DayNumber(9998, 1, 1) * TimeParts.Day / length);
        for (int i = 0; i < clocks.Length; i++)
            clocks[i] = (long)(Whole(field, i, firstNumber.Value, most) - firstNumber.Value) * length;
    }

    public void Dates(TimeField? year, TimeField month, TimeField day)
    {
        bool isLeap = Enumerable.Range(0, clocks.Length).Any(i => month.Cells[i].Number == 2 && day.Cells[i].Number == 29);
        Func<int, int> yearOf = Years(year, isLeap, day);
        Use(month);
        for (int i = 0; i < clocks.Length; i++)
        {
            int date = TimeParts.DayNumber(yearOf(i), Whole(month, i, 1, 12), Whole(day, i, 1, 31));
            clocks[i] += (long)date * TimeParts.Day;
            if (date < 0)
                Refuse(day, i, "a day that the month has");
        }
    }

    public void DaysOfYear(TimeField? year, TimeField day)
    {
        Func<int, int> yearOf = Years(year, isLeap: day.Greatest == 366, day);
        for (int i = 0; i < clocks.Length; i++)
            clocks[i] += (TimeParts.DayNumber(yearOf(i), 1, 1) + Whole(day, i, 1, 100_000) - 1L) * TimeParts.Day;
    }

    /// <summary>
    /// The hours or settlement periods of a day, from 0 or from 1; an hour may have minutes or intervals of its own.
    /// </summary>
    public void Periods(TimeField field, TimeField? minute, TimeField? part)
    {
        Use(field);
        if (field is { HasFractions: true, Greatest: <= 1 })
        {
            for (int i = 0; i < clocks.Length; i++)
                clocks[i] += field.Cells[i].Number >= 0
                    ? 60 * (long)Math.Round(1440 * field.Cells[i].Number)
                    : Whole(field, i, 0, 1);
            areEnds ??= field.Greatest == 1 ? true : field.Name.IsEnd;
            return;
        }

        if (field.HasHoursAndMinutes)
        {
            for (int i = 0; i < clocks.Length; i++)
            {
                (int hours, int minutes) = Math.DivRem(Whole(field, i, 0, 2400), 100);
                clocks[i] += hours * TimeParts.Hour + minutes * 60;
            }

            areEnds ??= field.Greatest == 2400 ? true : field.Name.IsEnd;
            return;
        }

        if (LengthOfPeriod(field) is not { } length)
        {
            Refuse(field, 0, "24, 48, 96, 144 or 288 periods in a day. Give their length with --step-minutes");
            return;
        }

        bool isClock = field.Least == 0 || (minute is not null && field.Greatest < 24);
        int first = (areEnds ?? field.Name.IsEnd ?? !isClock) && field.Least > 0 && minute is null ? 1 : 0;
        int inDay = TimeParts.Day / length, parts = part?.Greatest is 2 or 4 or 6 or 12 ? (int)part.Greatest : 1;
        first = minute is not null && field is { Least: > 0, Greatest: 24 } && !HasMidnight(field, minute) ? 1 : first;
        overflows = new bool[clocks.Length];
        for (int i = 0; i < clocks.Length; i++)
        {
            int number = Whole(field, i, first, (TimeParts.Day + TimeParts.Hour) / length - 1 + first) - first;

            // Some operators call the repeated hour 25 and list it where it falls: 1, 2, 25, 3.
            if (number == 24 && inDay == 24 && i > 0 && field.Cells[i - 1].Number is 1 or 2 or 3)
                number = (int)field.Cells[i - 1].Number - first;
            overflows[i] = number >= inDay;
            clocks[i] += (long)number * length + (minute is not null ? 60 * Whole(minute, i, 0, 59)
                : parts > 1 ? (Whole(part!, i, 1, parts) - 1) * length / parts : 0);
        }

        if ((minute ?? (parts > 1 ? part : null)) is { } finer)
            Use(finer);
        step = minute is null ? length / parts : null;
        areEnds = minute is null ? false : areEnds ?? (first == 0 && field.Greatest == 24 && field.Least == 0 ? true : null);
        readings.Add(Invariant($"{(length == TimeParts.Hour ? "hour" : "period")} {first} begins at midnight"));
    }

    /// <summary>Whether hour 24 is only ever 24:00, rather than the last of 24 hours with all its minutes.</summary>
    private bool HasMidnight(TimeField hour, TimeField minute) =>
        minute.Greatest > 0 && !Enumerable.Range(0, clocks.Length).Any(
            i => hour.Cells[i].Number == 24 && minute.Cells[i].Number > 0);

    private int? LengthOfPeriod(TimeField field)
    {
        if (field.Name.Role == TimeRole.Hour)
            return TimeParts.Hour;
        if (options.StepSeconds is { } given)
            return given;
        double count = field.Greatest + (field.Least == 0 ? 1 : 0);
        bool isSettlement = field.Name.Words.Intersect(["settlement", "sp"]).Any();
        int inDay = Array.Find(PeriodsInDay, periods => Math.Abs(count - periods) <= periods / 24);
        return isSettlement && count <= 50 && clocks[0] == clocks[^1] ? 1800 : inDay > 0 ? TimeParts.Day / inDay : null;
    }

    private Func<int, int> Years(TimeField? year, bool isLeap, TimeField day)
    {
        hasDates = true;
        Use(day);
        if (year is null)
        {
            int assumed = AssumedYear(isLeap);
            return _ => assumed;
        }

        Use(year);
        return i => TimeParts.FullYear(Whole(year, i, 0, 9998));
    }

    private int AssumedYear(bool isLeap)
    {
        int year = isLeap ? 2004 : 2001;
        problems.Warn(Invariant($"{label}: the times have no year, and are taken to begin in {year}."));
        return year;
    }

    private int Whole(TimeField field, int index, int least, int most)
    {
        double number = field.Cells[index].Number;
        if (number >= least && number <= most && double.IsInteger(number))
            return (int)number;
        Refuse(field, index, NumberRange.Whole(least, most).Words);
        return least;
    }
}
