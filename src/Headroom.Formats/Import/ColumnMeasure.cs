namespace Headroom.Formats;

/// <summary>
/// The unit of measure of a download's figures: the user's, or that in their column's name, a column of units or a title.
/// </summary>
internal static class ColumnMeasure
{
    /// <summary>Those that a name may end in with nothing to set them off, as DEMANDKW does.</summary>
    private static readonly string[] Endings = ["kw", "mw", "gw", "kwh", "mwh", "gwh"];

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

        if (column.Stated is { } stated
            && (stated.IsSetOff || stated.Kind is MeasureKind.Power or MeasureKind.Energy or MeasureKind.Unusable))
        {
            return kinds.Contains(stated.Kind) ? stated : throw new HeadroomException(
                $"{download.Label}: the column {Problems.Quote(column.Name)} is in {Problems.Plain(stated.Symbol)}; "
                + $"expected {expected}. Name another column, or give the true unit of measure with --unit.");
        }

        bool Fits(Measure? unit) => unit is not null && kinds.Contains(unit.Kind);
        string word = TimeName.Of(column.Name).Words.LastOrDefault("");
        string? ending = Array.Find(Endings, end => word.Length > end.Length + 2 && word.EndsWith(end, StringComparison.Ordinal));
        if (ending is not null && Fits(Bare(ending)))
            return Bare(ending);
        foreach (Column other in download.Columns.All.Where(
            other => ColumnList.Mentions(other, "unit", "einheit", "unidad", "uom", "measure")))
        {
            string[] symbols = [.. download.SampleOf(other).Where(symbol => Fits(Bare(symbol)))];
            if (2 * symbols.Length > download.SampleOf(other).Count())
            {
                download.UnitColumn = (other, symbols[0]);
                return Bare(symbols[0]);
            }
        }

        return null;
    }

    /// <summary>How figures in a unit of measure became MW.</summary>
    public static string Words(Measure? measure) => measure switch
    {
        null => "MW, assumed",
        { Kind: MeasureKind.Power, Exponent: 0 } => "MW",
        _ => $"{measure.Symbol}{(measure.Kind == MeasureKind.Energy ? " a step" : "")}, converted to MW",
    };

    /// <summary>
    /// For a column that states none. "Demand in kW" gives the unit; after "Plants over 100 kW" the user must say.
    /// </summary>
    public static Measure? OfTitles(Download download, params MeasureKind[] kinds)
    {
        List<(Measure Unit, bool HasFigure)> named = [];
        foreach (string title in download.Titles)
        {
            for (string rest = title; Measure.Of(rest) is { } unit && unit.Stem.Length < rest.Length; rest = unit.Stem)
            {
                int at = rest.LastIndexOf(unit.Symbol, StringComparison.Ordinal);
                named.Add((unit, rest.AsSpan(0, at).TrimEnd(" ,") is [.., >= '0' and <= '9']
                    || rest.AsSpan(at + unit.Symbol.Length).TrimStart(" )]:,=") is [>= '0' and <= '9', ..]));
            }
        }

        // A figure in MW or MWh beside the table is no reason to doubt that its own are MW.
        named.RemoveAll(one => !kinds.Contains(one.Unit.Kind) || one is { HasFigure: true, Unit.Exponent: 0 });
        if (named.TrueForAll(one => one.Unit is { Kind: MeasureKind.Power, Exponent: 0 }))
            return named.FirstOrDefault().Unit;
        Measure first = named[0].Unit;
        Require.That(
            named.TrueForAll(one => !one.HasFigure && (one.Unit.Kind, one.Unit.Exponent) == (first.Kind, first.Exponent)),
            $"{download.Label}: the column names no unit of measure, and a title speaks of "
            + $"{Problems.List(named.ConvertAll(one => one.Unit.Symbol))}. Give the true one with --unit.");
        download.Problems.Warn(
            $"{download.Label}: the figures are taken as {Problems.Plain(first.Symbol)}, as a title says. If not, add --unit.");
        return first;
    }

    private static Measure? Bare(string symbol) => Measure.Of($"figure ({symbol})");
}
