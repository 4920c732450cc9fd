namespace Headroom.Formats;

/// <summary>Reads the result of an oil test as laboratories write it: a number, a limit of the instrument, or a word.</summary>
internal sealed class OilCells(Table table)
{
    private static readonly NumberRange Range = new(0, 1e6, "a number from 0 to 1,000,000, or <1 or ND where none was detected");

    private static readonly HashSet<string> NotDetected = ["nd", "notdetected", "bdl", "<dl", "<mdl", "<lod", "<loq"];
    private static readonly HashSet<string> NotMeasured = ["", "-", "–", "—", "na", "n/a"];

    /// <summary>The first cell that gave a limit in place of a figure.</summary>
    private string? firstBound;

    /// <summary>The worst figure that the cell allows, and whether it is only a bound. Null if the test was not made.</summary>
    public (double Figure, bool IsBound)? Read(string test, Column? column)
    {
        ReadOnlySpan<char> cell = table.Cell(column);
        string word = string.Concat(cell.ToString().Split('.', ' ')).ToLowerInvariant();
        bool isStrength = OilLimits.Strengths.Contains(test);
        if (column is null || NotMeasured.Contains(word))
            return null;
        if (!isStrength && NotDetected.Contains(word))
            return (0, false);
        if (cell is not ['<' or '≤' or '>' or '≥', .. var rest])
            return (table.Number(column, Range), false);

        double bound = Number(rest.TrimStart("= "), column);
        if (cell[0] is '>' or '≥' != isStrength)
            table.Unexpected(column, "the figure itself, since this bound does not say how bad the result is");
        else if (!Range.Holds(bound))
            table.Unexpected(column, "a plain number after the sign, such as <1 or <0.5");
        firstBound ??= Problems.Quote(cell);
        return (bound, true);
    }

    public void WarnOfBounds()
    {
        if (firstBound is not null)
            table.Problems.Warn($"{table.Label}: a result such as {firstBound} is graded at that figure, and adds 0 to a total of gases.");
    }

    private double Number(ReadOnlySpan<char> text, Column column)
    {
        char? mark = DecimalSigns.HasTwoReadings(text) ? table.Options.DecimalMark : text.Contains(',') ? ',' : '.';
        return mark is null ? double.NaN : Numbers.Read(text, mark.Value, column.Exponent) * column.Factor;
    }
}
