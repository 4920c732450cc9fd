namespace Headroom.Formats;

/// <summary>Which columns of a load table are areas, what each is called, and in which unit of measure it is.</summary>
internal sealed class AreaColumns
{
    private readonly Table table;
    private readonly bool hasSteps;
    private readonly List<Column> totals = [];
    private Column? withoutMeasure;

    /// <summary>The area that has been the sum of the others in every row so far; -1 once none has.</summary>
    private int? likeTotal;

    public AreaColumns(Table table, bool hasSteps)
    {
        (this.table, this.hasSteps) = (table, hasSteps);
        table.Closing += Close;
        Column? only = table.Header.Optional("load_mw") ?? Claim(table.Header.Unclaimed.FirstOrDefault(IsLoadEnergy));
        if (only is not null)
        {
            Columns = [only];
            return;
        }

        List<Column> areas = table.Header.Rest(IsNoLoad);
        if (areas.Count == 0)
            table.Header.Missing("load_mw", "one for each area");
        if (areas.Count > Limits.Areas)
            throw new InvalidDataException(Invariant($"found {areas.Count:N0} areas; the limit is {Limits.Areas:N0}."));
        bool hasParts = areas.Exists(area => !IsTotal(area));
        foreach (Column area in areas)
        {
            // Alone, MW is a unit of measure; among others it is Malawi.
            Measure? stated = area.IsMarked || (areas.Count > 1 && area.Stated is { Stem: "" }) ? null : area.Stated;
            Column column = Converted(area, stated);
            if (hasParts && IsTotal(area))
            {
                table.Problems.Warn($"{table.Label}: leaving out {Problems.Plain(area.Name)}, the sum of the areas.");
                totals.Add(column);
                continue;
            }

            Columns.Add(column);
            Names.Add(stated is { Kind: MeasureKind.Power or MeasureKind.Energy, Stem.Length: > 0 } ? stated.Stem : area.Name);
        }
    }

    public List<Column> Columns { get; } = [];

    /// <summary>Empty for a single column that names no area.</summary>
    public List<string> Names { get; } = [];

    /// <summary>Checks the columns of sums against the loads of the current row.</summary>
    public void CheckRow(ReadOnlySpan<double> loads)
    {
        double sum = 0;
        foreach (double load in loads)
            sum += load;

        // Each area may have been rounded to a whole MW.
        double allowed = 0.002 * sum + Math.Min(0.5 * loads.Length, 0.05 * sum);
        foreach (Column total in totals)
        {
            if (table.TryNumber(total, out double given) && Math.Abs(given - sum) > allowed)
            {
                table.Unexpected(
                    total, Invariant(
                        $"the sum of the areas, {sum:G9}. Remove the column or, if it is an area, put ' before its name"));
            }
        }

        if (likeTotal == -1 || loads.Length < 3 || !(sum > 0))
            return;
        likeTotal ??= loads.IndexOf(loads.ToArray().Max());
        likeTotal = Math.Abs(sum - 2 * loads[likeTotal.Value]) <= 0.001 * sum ? likeTotal : -1;
    }

    private static bool IsTotal(Column column) => !column.IsMarked && Spelling.MayBeSum(column.Name);

    private static bool IsLoadEnergy(Column column) =>
        column is { IsMarked: false, Stated: { Kind: MeasureKind.Energy } stated } && Spelling.Key(stated.Stem) == "load";

    /// <summary>A price, a share or a temperature.</summary>
    private static bool IsNoLoad(Column column) =>
        column is
        {
            IsMarked: false,
            Stated: { IsSetOff: true, Kind: not (MeasureKind.Power or MeasureKind.Energy or MeasureKind.Unusable) }
        };

    private void Close()
    {
        if (withoutMeasure is not null && table.Header.Notes.Select(Measure.Of).FirstOrDefault(IsOtherThanMw) is { } noted)
        {
            table.Header.Error(
                withoutMeasure, $"found no unit of measure, but a title or note speaks of {Problems.Plain(noted.Symbol)}; "
                + "expected the unit after the name, in brackets.");
        }

        if (likeTotal >= 0 && Columns[likeTotal.Value] is { IsMarked: false } column && table.Row > table.Header.LastRow + 2)
        {
            table.Problems.Warn($"{table.Label}: {Problems.Plain(column.Name)} counts as an area, but is the sum of the others "
                + "in every row. If it is their total, call it Total.");
        }
    }

    private Column? Claim(Column? column)
    {
        if (column is not null)
            table.Header.Claim(column);
        return column is null ? null : Converted(column, column.Stated);
    }

    private Column Converted(Column column, Measure? stated)
    {
        if (stated?.Kind == MeasureKind.Power || (stated?.Kind == MeasureKind.Energy && hasSteps))
            return column.Converted(stated, new(stated.Kind), table.Label, table.Problems);
        if (stated?.Kind is MeasureKind.Energy or MeasureKind.Unusable)
            table.Header.Error(
                column, $"found {Problems.Quote(stated.Symbol)}, which gives no load in MW; expected kW, MW or GW.");
        else
            withoutMeasure ??= column;
        return column with { Wanted = new(MeasureKind.Power) };
    }

    private static bool IsOtherThanMw(Measure? measure) =>
        measure is { Kind: MeasureKind.Energy } or { Kind: MeasureKind.Power, Exponent: not 0 };
}
