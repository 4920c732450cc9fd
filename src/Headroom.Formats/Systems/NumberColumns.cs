namespace Headroom.Formats;

/// <summary>Columns of amounts that the user names: one an area or a profile.</summary>
internal sealed class NumberColumns
{
    private readonly Table table;
    private readonly GrowingColumn[] values;
    private readonly double[] row;
    private AreaColumns? areas;
    private long count;

    private NumberColumns(Table table, List<Column> columns, List<string> names)
    {
        (this.table, Columns, Names) = (table, columns, names);
        row = new double[columns.Count];
        values = [.. columns.Select(_ => new GrowingColumn())];
        HashSet<string> seen = [];
        for (int i = 0; i < names.Count; i++)
        {
            if (!seen.Add(names[i]))
                table.Header.Error(
                    columns[i], $"found {Problems.Quote(names[i])} a second time; expected a name of its own for each column.");
        }
    }

    public List<Column> Columns { get; }

    /// <summary>
    /// The names of the columns without their units of measure; empty for a single <c>load_mw</c>, which names no area.
    /// </summary>
    public List<string> Names { get; }

    /// <summary>Whether an empty cell reads as NaN with no problem, to be filled later.</summary>
    public bool AllowEmpty { get; set; }

    /// <summary>Every column that is left, each a plain number or a percentage.</summary>
    public static NumberColumns OfProfiles(Table table)
    {
        Measure share = new(MeasureKind.Share);
        List<Column> columns = table.Header.Rest();
        Measure? Share(Column column) => column is
        {
            IsMarked: false,
            Stated: { Kind: MeasureKind.Share, IsSetOff: true, Stem.Length: > 0 } stated
        } ? stated : null;
        return new(
            table,
            columns.ConvertAll(column => column.Converted(Share(column) ?? share, share, table.Label, table.Problems)),
            columns.ConvertAll(column => Share(column)?.Stem ?? column.Name));
    }

    /// <summary>The column <c>load_mw</c>, or without it every column that is left.</summary>
    /// <param name="table">The table.</param>
    /// <param name="hasSteps">Whether its rows are steps of time, so that <see cref="ToPower"/> can follow.</param>
    public static NumberColumns OfAreas(Table table, bool hasSteps = false)
    {
        AreaColumns areas = new(table, hasSteps);
        return new(table, areas.Columns, areas.Names) { areas = areas };
    }

    public void ReadRow()
    {
        if ((count += values.Length) > TableLimits.Values)
            throw new InvalidDataException(Invariant($"row {table.Row:N0} is past the limit of {TableLimits.Values:N0} values."));
        for (int i = 0; i < values.Length; i++)
        {
            row[i] = AllowEmpty && table.Cell(Columns[i]).IsEmpty ? double.NaN : table.Number(Columns[i], NumberRange.Amount);
            values[i].Add(row[i]);
        }

        areas?.CheckRow(row);
    }

    /// <summary>Puts other steps in place of each column's.</summary>
    public void Rearrange(Func<double[], double[]> change)
    {
        for (int i = 0; i < values.Length; i++)
            values[i].Values = change(Take(i));
    }

    /// <summary>Turns the columns that hold the energy of each step into mean power.</summary>
    /// <param name="hours">The length of a step; null for daily peaks, which no energy gives.</param>
    public void ToPower(double? hours)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (Columns[i].Wanted?.Kind != MeasureKind.Energy)
                continue;
            if (hours is null)
            {
                table.Header.Error(Columns[i], "found an energy; expected each day's peak in MW.");
                continue;
            }

            foreach (ref double energy in values[i].Values.AsSpan())
                energy /= hours.Value;
            table.Problems.Warn(Invariant(
                $"{table.Label}: converted {Problems.Plain(Columns[i].Name)} ")
                    + Invariant($"from the energy of each {hours * 60:G6} minutes to MW."));
        }
    }

    /// <summary>Hands a column over and lets go of it, so that a large table is not held twice.</summary>
    public double[] Take(int column)
    {
        double[] taken = values[column].Values;
        values[column].Values = [];
        return taken;
    }

    public Dictionary<string, double[]> TakeAll(IReadOnlyList<string> names)
    {
        Dictionary<string, double[]> all = [];
        for (int i = 0; i < values.Length; i++)
            all[names[i]] = Take(i);
        return all;
    }
}
