namespace Headroom.Formats;

internal enum DateForm : byte
{
    None,

    /// <summary>The cell alone settles the date.</summary>
    Settled,

    /// <summary>Three numbers, whose order only the column can settle.</summary>
    Unordered,

    /// <summary>As <see cref="Unordered"/>, but between dots, which no country writes with the month first.</summary>
    Dotted,
}

/// <summary>What one cell says of a time: a date, a time of day, both, or a bare number.</summary>
internal struct TimeParts
{
    public const int Day = 86_400, Hour = 3_600;
    public const short NoOffset = short.MinValue;

    /// <summary>The bare number, or NaN.</summary>
    public double Number;

    /// <summary>Days since 1 January of year 1 if settled; otherwise the three numbers as the digits AABBCCCC.</summary>
    public int Date;

    /// <summary>Seconds since midnight, up to 24:00; -1 if the cell has no time of day.</summary>
    public int Second;

    /// <summary>Minutes ahead of UTC.</summary>
    public short Offset;

    /// <summary>The minutes that an interval spans; 0 for a single time.</summary>
    public short Length;

    public DateForm Form;

    /// <summary>Whether the offset comes from the word GMT, which British files alternate with BST.</summary>
    public bool SaysGmt;

    public static TimeParts Empty => new() { Number = double.NaN, Second = -1, Offset = NoOffset };

    /// <summary>Days since 1 January of year 1; -1 if there is no such date.</summary>
    public static int DayNumber(int year, int month, int day) =>
        year is >= 1 and <= 9998 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day).DayNumber
            : -1;

    /// <summary>A year of two digits lies from 1970 to 2069.</summary>
    public static int FullYear(int year) => year >= 100 ? year : year + (year < 70 ? 2000 : 1900);

    /// <summary>The day's number when read in an order; -1 if there is no such date.</summary>
    public readonly int DayIn(DateOrder order)
    {
        if (Form <= DateForm.Settled)
            return Form == DateForm.Settled ? Date : -1;
        int first = Date / 1_000_000, second = Date / 10_000 % 100, third = Date % 10_000;
        return order switch
        {
            DateOrder.DayFirst => DayNumber(FullYear(third), second, first),
            DateOrder.MonthFirst => DayNumber(FullYear(third), first, second),
            _ => DayNumber(FullYear(first), second, third),
        };
    }

    /// <summary>
    /// The time that a bare number stands for: a spreadsheet's serial date from 1954 to 2119, the digits of
    /// yyyyMMdd[HH[mm[ss]]], or Unix seconds or milliseconds from 1973 to 2029. Empty if it is none of these.
    /// </summary>
    public static TimeParts OfNumber(double number)
    {
        TimeParts parts = Empty;
        if (number is >= 20_000 and < 80_000)
            return At((long)Math.Round(number * 1440) * 60 + (long)DayNumber(1899, 12, 30) * Day, NoOffset);
        if (!double.IsInteger(number) || number is < 1e7 or >= 1e14)
            return parts;
        long digits = (long)number, date = digits, scale = 1;
        for (; date >= 100_000_000; date /= 100)
            scale *= 100;
        if (date is >= 19_000_000 and < 22_000_000)
        {
            int time = (int)(digits % scale * (1_000_000 / scale));
            parts.Date = DayNumber((int)(date / 10_000), (int)(date / 100 % 100), (int)(date % 100));
            parts.Second = scale == 1 ? -1 : time / 10_000 * Hour + time / 100 % 100 * 60 + time % 100;
            parts.Form = DateForm.Settled;
            return parts.Date >= 0 && parts.Second <= Day && time / 100 % 100 < 60 ? parts : Empty;
        }

        long seconds = digits >= 100_000_000_000 ? digits / 1000 : digits;
        return seconds is >= 100_000_000 and < 1_900_000_000 ? At(seconds + (long)DayNumber(1970, 1, 1) * Day, 0) : parts;
    }

    private static TimeParts At(long seconds, short offset) =>
        Empty with { Form = DateForm.Settled, Date = (int)(seconds / Day), Second = (int)(seconds % Day), Offset = offset };
}
