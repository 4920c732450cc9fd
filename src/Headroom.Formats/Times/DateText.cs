namespace Headroom.Formats;

/// <summary>Reads the date with which a cell begins.</summary>
internal static class DateText
{
    private const string Separators = "-/.,年月년월";

    private static readonly Dictionary<string, int> Months = Abbreviations(
        "january janvier januar jänner enero gennaio janeiro januari",
        "february février fevrier februar febrero febbraio fevereiro februari",
        "march mars märz maerz mrz marzo março maart mrt",
        "april avril abril aprile",
        "may mai mayo maggio maio mei maj",
        "june juin juni junio giugno junho",
        "july juillet juli julio luglio julho",
        "august août aout agosto augustus",
        "september septembre septiembre settembre setembro",
        "october octobre oktober octubre ottobre outubro",
        "november novembre noviembre novembro",
        "december décembre decembre dezember diciembre dicembre dezembro");

    private static readonly Dictionary<string, int> Weekdays = Abbreviations(
        "monday tuesday wednesday thursday friday saturday sunday lundi mardi mercredi jeudi vendredi samedi dimanche "
        + "montag dienstag mittwoch donnerstag freitag samstag sonntag mo di mi do fr sa so "
        + "lunes martes miércoles jueves viernes sábado domingo");

    /// <summary>The month that a name or its abbreviation stands for; 0 if none.</summary>
    public static int MonthOf(ReadOnlySpan<char> word) =>
        Months.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out int month) ? month : 0;

    /// <summary>Leaves the text and the parts as they were if there is no date.</summary>
    public static bool Take(ref TextCursor text, ref TimeParts parts)
    {
        TextCursor ahead = text;
        if (!TakeNumbers(ref ahead, ref parts))
        {
            ahead = text;
            if (!char.IsLetter(ahead.Next) || !Weekdays.GetAlternateLookup<ReadOnlySpan<char>>().ContainsKey(ahead.Word())
                || !ahead.Skip(".,") || !TakeNumbers(ref ahead, ref parts))
            {
                return false;
            }
        }

        text = ahead;
        text.Take(".日일");
        return true;
    }

    private static bool TakeNumbers(ref TextCursor text, ref TimeParts parts)
    {
        (int first, int firstDigits) = Piece(ref text);
        if (firstDigits == 8)
            return Settle(ref parts, first / 10_000, first / 100 % 100, first % 100);
        bool isDotted = text.Next == '.';
        text.Skip(Separators);
        (int second, int secondDigits) = Piece(ref text);
        text.Skip(Separators);
        (int third, int thirdDigits) = Piece(ref text);
        if (first < 0 || second < 0 || thirdDigits == 0 || secondDigits > 2)
            return false;
        if (firstDigits == 4)
            return thirdDigits <= 2 && Settle(ref parts, first, second, third);
        if (firstDigits > 2 || thirdDigits is not (2 or 4) || (thirdDigits == 4 && third < 100)
            || (thirdDigits == 2 && IsMinutes(text)))
            return false;
        if (firstDigits == 0)
            return secondDigits > 0 && Settle(ref parts, TimeParts.FullYear(third), first, second);
        if (secondDigits == 0)
            return Settle(ref parts, TimeParts.FullYear(third), second, first);
        parts.Form = isDotted ? DateForm.Dotted : DateForm.Unordered;
        parts.Date = first * 1_000_000 + second * 10_000 + third;
        return true;
    }

    /// <summary>In "31/01 13:00" the third number is an hour, not a year.</summary>
    private static bool IsMinutes(TextCursor text) => text.Next == ':' && text.Rest.Count(':') < 3;

    /// <summary>A number with its count of digits, a month's name with a count of 0, or -1.</summary>
    private static (int Value, int Digits) Piece(ref TextCursor text)
    {
        int digits = text.Digits(out int value);
        if (digits == 0)
            value = MonthOf(text.Word()) is > 0 and int month ? month : -1;
        if (text.Next is not ('-' or '/' or '.'))
            text.TakeWord("st", "nd", "rd", "th", "er", "de");
        return (value, digits);
    }

    private static bool Settle(ref TimeParts parts, int year, int month, int day)
    {
        if (TimeParts.DayNumber(year, month, day) is not (>= 0 and int number))
            return false;
        (parts.Form, parts.Date) = (DateForm.Settled, number);
        return true;
    }

    /// <summary>
    /// Each word, and each start of it from three letters up, with the number of its line; 0 where lines share it.
    /// </summary>
    private static Dictionary<string, int> Abbreviations(params string[] lines)
    {
        Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase);
        for (int line = 1; line <= lines.Length; line++)
        {
            foreach (string word in lines[line - 1].Split(' '))
            {
                for (int length = Math.Min(3, word.Length); length <= word.Length; length++)
                    numbers[word[..length]] = numbers.GetValueOrDefault(word[..length], line) == line ? line : 0;
            }
        }

        return numbers;
    }
}
