using System.Globalization;

namespace Headroom.Formats;

/// <summary>A figure of each imported unit, which the user gives as one number for all or as a column.</summary>
internal sealed class UnitFigure
{
    private readonly Download download;
    private readonly NumberRange range;
    private readonly double? fixedValue;
    private readonly Measure? measure;

    /// <param name="download">The list of units.</param>
    /// <param name="option">The option, for messages.</param>
    /// <param name="given">Its value, if any.</param>
    /// <param name="range">What the figure may be.</param>
    /// <param name="keys">The names of a column that is taken without being named.</param>
    public UnitFigure(Download download, string option, string? given, NumberRange range, params string[] keys)
    {
        (this.download, this.range) = (download, range);
        if (NumberOf(given) is { } number)
        {
            Require.That(
                range.Holds(number),
                $"{option} is '{given}'; expected {range.Words}{(range.Most == 1 ? ", such as 0.05 or 5%" : "")}.");
            fixedValue = number;
            return;
        }

        Column = given is null ? download.Columns.Known(keys) : download.Columns.Find(given, option);
        measure = Column?.Stated;
    }

    public Column? Column { get; }

    public string? Words => fixedValue is { } value ? Invariant($"{value} for every unit") : Column?.Name;

    public static double? NumberOf(string? text) =>
        decimal.TryParse(text?.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? (double)(text.EndsWith('%') ? number / 100 : number)
            : null;

    /// <summary>The figure in the download's current row, converted from percent, days and the like.</summary>
    public double Read() => download.Number(Column!, measure is { Kind: MeasureKind.Share } ? measure.Exponent : 0)
        * (measure is { Kind: MeasureKind.Time } && range.Most > 1 && !range.IsWhole ? measure.Hours : 1);

    /// <summary>Null if the unit has none; text that is no such figure is an error.</summary>
    public double? Of(FleetRow row)
    {
        if (Column is null || row.Cell(Column).Length == 0)
            return fixedValue;
        if (range.Holds(row.Figures[Column]))
            return row.Figures[Column];
        string advice = range.Most == 1 && row.Figures[Column] > 1
            ? ". Percentages need a % in the cells or in the column's name"
            : "";
        download.Unexpected(row.Number, Column, Problems.Quote(row.Cell(Column)), range.Words + advice);
        return 0;
    }
}
