namespace Headroom.Formats;

/// <summary>Which columns of a load table are areas, what each is called, and in which unit of measure it is.</summary>
internal sealed class AreaColumns
{
    private readonly Table table;
    private readonly bool hasSteps;

    public AreaColumns(Table table, bool hasSteps)
    {
        (this.table, this.hasSteps) = (table, hasSteps);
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
                Totals.Add(column);
                continue;
            }

            Columns.Add(column);
            Names.Add(stated is { Kind: MeasureKind.Power or MeasureKind.Energy, Stem.Length: > 0 } ? stated.Stem : area.Name);
        }
    }

    public List<Column> Columns { get; } = [];

    /// <summary>Empty for a single column that names no area.</summary>
    public List<string> Names { get; } = [];

    public List<Column> Totals { get; } = [];

    private static bool IsTotal(Column column) => !column.IsMarked && Spelling.MayBeSum(column.Name);

    private static bool IsLoadEnergy(Column column) =>
        column is { IsMarked: false, Stated: { Kind: MeasureKind.Energy } stated } && Spelling.Key(stated.Stem) == "load";

    /// <summary>A price, a share or a temperature.</summary>
    private static bool IsNoLoad(Column column) =>
        column is { IsMarked: false,
            Stated: { IsSetOff: true, Kind: not (MeasureKind.Power or MeasureKind.Energy or MeasureKind.Unusable) } };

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
        {
            table.Header.Error(
                column, $"found {Problems.Quote(stated.Symbol)}, which gives no load in MW; expected kW, MW or GW.");
        }
        else if (table.Header.Titles.Select(Measure.Of).FirstOrDefault(IsOtherThanMw) is { } title)
        {
            table.Header.Error(
                column, $"found no unit of measure, but the title speaks of {Problems.Plain(title.Symbol)}; "
                    + "expected the unit after the name, in brackets.");
        }

        return column with { Wanted = new(MeasureKind.Power) };
    }

    private static bool IsOtherThanMw(Measure? measure) =>
        measure is { Kind: MeasureKind.Energy } or { Kind: MeasureKind.Power, Exponent: not 0 };
}
