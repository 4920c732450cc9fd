namespace Headroom.Formats;

/// <summary>A column of a table, with the name that the user gave it.</summary>
internal sealed record Column(int Index, string Name)
{
    /// <summary>
    /// Whether a <see cref="TextMark"/> says that the name is the user's own, however much it looks like another.
    /// </summary>
    public bool IsMarked { get; init; }

    /// <summary>The unit of measure in which its numbers are wanted; null for plain numbers.</summary>
    public Measure? Wanted { get; init; }

    /// <summary>The power of ten that takes its numbers to that unit, before <see cref="Factor"/>.</summary>
    public int Exponent { get; init; }

    public double Factor { get; init; } = 1;

    /// <summary>The unit of measure that its name states.</summary>
    public Measure? Stated { get; } = Measure.Of(Name);

    /// <summary>Its unit of measure, if it is a known column in one that can be converted.</summary>
    /// <param name="known">The known name.</param>
    /// <param name="wanted">The unit that this name states.</param>
    public Measure? States(string known, Measure? wanted)
    {
        if (Stated is not { } stated || stated.Kind != (wanted?.Kind ?? MeasureKind.Share))
            return null;

        // A rate has a name for each of several times, and the yearly one is asked for last. A start_week is no length of time.
        if (stated.Kind == MeasureKind.Rate ? wanted!.Hours != Load.HoursPerYear : wanted?.Symbol is "week" or "day" or "year")
            return null;
        string stem = Spelling.Key(stated.Stem);
        return stem == Spelling.Key(known) || (wanted is not null && stem == Spelling.Key(wanted.Stem)) ? stated : null;
    }

    /// <summary>The column with its numbers converted from the unit that it states; a warning says so.</summary>
    public Column Converted(Measure stated, Measure wanted, string label, Problems problems)
    {
        Column column = this with
        {
            Wanted = wanted,
            Exponent = stated.Exponent - wanted.Exponent,
            Factor = stated.Kind == MeasureKind.Rate ? wanted.Hours / stated.Hours : stated.Hours / wanted.Hours,
        };
        if (column.Exponent != 0 || column.Factor != 1)
        {
            string target = wanted.Kind switch
            {
                MeasureKind.Power => "MW",
                MeasureKind.Energy => "MWh",
                MeasureKind.Price => "a price per MWh",
                MeasureKind.Share when wanted.Exponent == 0 => "a fraction",
                _ => wanted.Symbol.Replace('_', ' '),
            };
            problems.Warn($"{label}: converted {Problems.Plain(Name)} from {Problems.Plain(stated.Symbol)} to {target}.");
        }

        return column;
    }
}
