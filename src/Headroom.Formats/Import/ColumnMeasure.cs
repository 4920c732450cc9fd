namespace Headroom.Formats;

/// <summary>The unit of measure of a download's figures: the user's, their column's, or that in a column of units.</summary>
internal static class ColumnMeasure
{
    /// <summary>Null if none is stated.</summary>
    /// <exception cref="HeadroomException">It is none of the <paramref name="kinds"/>.</exception>
    public static Measure? Of(Download download, Column column, string? given, params MeasureKind[] kinds)
    {
        string expected = kinds.Contains(MeasureKind.Energy)
            ? "a power or an energy, such as kW, MW or MWh"
            : "a power, such as kW or MW";
        if (given is not null)
        {
            return Bare(given) is { } unit && kinds.Contains(unit.Kind)
                ? unit
                : throw new HeadroomException($"--unit is {Problems.Quote(given)}; expected {expected}.");
        }

        if (Measure.Of(column.Name) is { } stated
            && (stated.IsSetOff || stated.Kind is MeasureKind.Power or MeasureKind.Energy or MeasureKind.Unusable))
        {
            return kinds.Contains(stated.Kind) ? stated : throw new HeadroomException(
                $"{download.Label}: the column {Problems.Quote(column.Name)} is in {Problems.Plain(stated.Symbol)}; "
                + $"expected {expected}. Name another column, or give the true unit of measure with --unit.");
        }

        foreach (Column other in download.Columns.All.Where(
            other => ColumnList.Mentions(other, "unit", "einheit", "uom", "measure")))
        {
            if (download.SampleOf(other).Distinct().ToArray() is [var only] && Bare(only) is { } unit
                && kinds.Contains(unit.Kind))
                return unit;
        }

        return null;
    }

    /// <summary>
    /// How figures in a unit of measure became MW. Where none is stated but a title names another, that is a warning.
    /// </summary>
    public static string Words(Download download, Measure? measure)
    {
        if (measure is not null)
            return measure is { Kind: MeasureKind.Power, Exponent: 0 }
                ? "MW"
                : $"{measure.Symbol}{(measure.Kind == MeasureKind.Energy ? " a step" : "")}, converted to MW";
        IEnumerable<Measure?> inTitles = download.Titles.Select(Measure.Of);
        if (inTitles.FirstOrDefault(unit => unit is { Kind: <= MeasureKind.Energy, Exponent: not 0 }) is { } titled)
        {
            download.Problems.Warn(
                $"{download.Label}: the figures are taken as MW, but a title speaks of {Problems.Plain(titled.Symbol)}. "
                + "If so they are, add --unit.");
        }

        return "MW, assumed";
    }

    private static Measure? Bare(string symbol) => Measure.Of($"figure ({symbol})");
}
