using System.Globalization;

namespace Headroom.Formats;

/// <summary>The one place where text becomes a date, a time of day or an interval. All of the text must be understood.</summary>
internal static class TimeText
{
    private const int LongestText = 120;

    public static bool TryParse(ReadOnlySpan<char> cell, out TimeParts parts)
    {
        parts = TimeParts.Empty;
        if (cell.IsEmpty || cell.Length > LongestText)
            return false;
        TextCursor text = new(cell.TrimStart('\''));
        if (IsNumber(text, out parts.Number))
            return true;
        if (!TakeStamp(ref text, ref parts, isLoneHourTime: false))
            return IsRangeOfHours(new(cell), out parts);
        if (text.AtEnd)
            return true;

        TimeParts end = TimeParts.Empty;
        if (!(text.Take("-–—/~") || text.TakeWord("to", "bis", "à")))
            return false;
        text.Skip();
        if (!TakeStamp(ref text, ref end, isLoneHourTime: true) || !text.AtEnd)
            return false;
        if (parts.Second >= 0 && end.Second >= 0)
            parts.Length = MinutesBetween(parts.Second, end.Second);
        return true;
    }

    /// <summary>Reads <c>UTC</c>, <c>+01:00</c>, <c>UTC-5</c> and the like.</summary>
    public static bool TryParseOffset(ReadOnlySpan<char> cell, out int minutes)
    {
        TextCursor text = new(cell.Trim());
        bool isNamed = text.TakeWord("UTC", "GMT", "Z");
        text.Skip();
        return (TakeOffset(ref text, out minutes) || isNamed) && text.AtEnd && Math.Abs(minutes) <= 14 * 60;
    }

    /// <summary>Rounded up to five minutes, since an hour may be written as 00:00 - 00:59.</summary>
    public static short MinutesBetween(int start, int end) =>
        (short)(((end - start + TimeParts.Day) % TimeParts.Day + 299) / 300 * 5);

    /// <summary>A number, perhaps of an hour (<c>HE 2</c>) that is marked as repeated (<c>2B</c>, <c>02X</c>).</summary>
    private static bool IsNumber(TextCursor text, out double number)
    {
        number = double.NaN;
        if (text.TakeWord("HE", "H", "SP"))
            text.Skip();
        ReadOnlySpan<char> all = text.Rest;
        int digits = text.Digits(out int whole);
        if (digits is 1 or 2 && !text.AtEnd && (text.TakeWord("A", "B", "X", "DST") || text.Take("*时時시")) && !text.AtEnd)
            return false;
        if (digits > 0 && text.AtEnd)
        {
            number = whole;
            return true;
        }

        if (digits == 0 || (text.Take(".,") && text.AtEnd) || text.Rest.ContainsAnyExceptInRange('0', '9'))
            return false;
        Span<char> pointed = stackalloc char[all.Length];
        all.Replace(pointed, ',', '.');
        number = double.Parse(pointed, NumberStyles.AllowDecimalPoint, NumberFormatInfo.InvariantInfo);
        return true;
    }

    private static bool IsRangeOfHours(TextCursor text, out TimeParts parts)
    {
        parts = TimeParts.Empty;
        if (text.Digits(out int start) is not (1 or 2) || !text.Skip("-–") || text.Digits(out int end) is not (1 or 2))
            return false;
        (parts.Second, parts.Length) = (start * TimeParts.Hour, 60);
        return text.AtEnd && start < 24 && (end == start + 1 || end == start - 23);
    }

    private static bool TakeStamp(ref TextCursor text, ref TimeParts parts, bool isLoneHourTime)
    {
        bool hasDate = DateText.Take(ref text, ref parts);
        TextCursor ahead = text;
        if (hasDate)
        {
            ahead.Take("-");
            ahead.Skip("T_,:");
            if (ahead.TakeWord("at", "kl", "klo", "um"))
                ahead.Skip(".");
        }

        if (TakeTime(ref ahead, out int second, hasDate || isLoneHourTime))
        {
            parts.Second = second;
            text = ahead;
            TakeZone(ref text, ref parts, hasDate);
        }

        text.Skip();
        return hasDate || parts.Second >= 0;
    }

    private static bool TakeTime(ref TextCursor text, out int second, bool mayBeBare)
    {
        int digits = text.Digits(out int hour), minute = 0;
        bool isMarked = false;
        second = 0;
        if (digits is 4 or 6)
        {
            (hour, second) = digits == 6 ? Math.DivRem(hour, 100) : (hour, 0);
            (hour, minute) = Math.DivRem(hour, 100);
        }
        else if (digits is 1 or 2)
        {
            if (text.Rest is ['A' or 'B' or 'a' or 'b', ':', ..])
                text.Take("ABab");
            isMarked = text.Sixtieths(":.hH", out minute);
            if (isMarked && text.Sixtieths(":.", out second) && text.Take(".,"))
            {
                // Spreadsheets drift to 00:59:59.997.
                second += text.Next is >= '5' and <= '9' ? 1 : 0;
                text.Digits(out _);
            }
        }

        if (!text.AtEnd)
        {
            bool isMorning = text.TakeWord("am", "a.m.", "a. m.", "a.m");
            if (isMorning || text.TakeWord("pm", "p.m.", "p. m.", "p.m"))
                (hour, isMarked) = (hour <= 12 ? hour % 12 + (isMorning ? 0 : 12) : 99, true);
            else
                isMarked |= text.TakeWord("h", "Uhr", "hrs");
        }

        bool isValid = digits is 1 or 2 or 4 or 6 && minute < 60 && second <= 60 && (isMarked || mayBeBare);
        second += hour * TimeParts.Hour + minute * 60;
        return isValid && second <= TimeParts.Day;
    }

    /// <summary>
    /// Names such as CET and marks such as DST are passed over: files use them too loosely to be trusted, and the run of
    /// the times shows where the clocks change.
    /// </summary>
    private static void TakeZone(ref TextCursor text, ref TimeParts parts, bool hasDate)
    {
        while (!text.AtEnd)
        {
            text.Skip("()*");
            TextCursor ahead = text;
            ReadOnlySpan<char> word = ahead.Word();
            if (word is "Z" or "z" or "UTC" or "utc" or "GMT")
            {
                (parts.Offset, parts.SaysGmt) = (0, word is "GMT");
            }
            else if (word.IsEmpty && (hasDate || ahead.Next == '+') && parts.Offset is 0 or TimeParts.NoOffset
                && TakeOffset(ref ahead, out int minutes) && ahead.Next is not ('-' or '/' or '.'))
            {
                (parts.Offset, parts.SaysGmt) = ((short)minutes, false);
            }
            else if (text.Rest is ['[', .., ']'])
            {
                ahead = default;
            }
            else if (word is not ("A" or "B" or "X" or "MEZ" or "MESZ" or "MSK")
                && !(word is [_, .., 'T'] && word.Length <= 4 && !word.ContainsAnyExceptInRange('A', 'Z')))
            {
                return;
            }

            text = ahead;
        }
    }

    /// <summary>Up to 24 hours, since only the column shows whether 13:00-14:00 ends in an offset or is an interval.</summary>
    private static bool TakeOffset(ref TextCursor text, out int minutes)
    {
        minutes = 0;
        TextCursor ahead = text;
        int sign = ahead.Take("+") ? 1 : ahead.Take("-−") ? -1 : 0, digits = ahead.Digits(out int hours), part;
        if (digits == 4)
            (hours, part) = Math.DivRem(hours, 100);
        else
            ahead.Sixtieths(":", out part);
        if (sign == 0 || digits is not (1 or 2 or 4) || hours > 24 || part >= 60)
            return false;
        minutes = sign * (60 * hours + part);
        text = ahead;
        return true;
    }
}
