namespace Headroom.Formats;

/// <summary>The columns of a list of units that are imported: those that the user names, or else those of a usual name.</summary>
internal sealed class FleetColumns
{
    private readonly Download download;
    private readonly Measure? measure;

    public FleetColumns(Download download, UnitImport import)
    {
        this.download = download;
        ColumnList columns = download.Columns;
        Names = import.Names.Count > 0
            ? [.. import.Names.Select(name => columns.Find(name, "--name"))]
            : [columns.Known("name", "unitname", "duid") ?? columns.Only(columns.All.FindAll(IsName), "the names", "--name")];
        Capacity = import.Capacity is { } capacity
            ? columns.Find(capacity, "--capacity")
            : columns.Known("capacity") ?? columns.Only(columns.All.FindAll(IsCapacity), "the capacities", "--capacity");
        measure = ColumnMeasure.Of(download, Capacity, import.Request.Unit, MeasureKind.Power)
            ?? ColumnMeasure.OfTitles(download, MeasureKind.Power);
        Capacity = Capacity with { Wanted = new(MeasureKind.Power), Exponent = measure?.Exponent ?? 0 };
        if (import.OutageRate is { } path && UnitFigure.NumberOf(path) is null && columns.TryFind(path, "--outage-rate") is null
            && (File.Exists(path) || Path.GetExtension(path) is ".csv" or ".xlsx"))
        {
            Rates = CategoryRates.Read(
                import.Request with { Path = path, Conditions = [], Options = import.Request.Options with { Sheet = null } });
        }

        Rate = Rates is null
            ? new(download, "--outage-rate", import.OutageRate, NumberRange.Fraction, UnitImport.RateNames)
            : null;
        Require.That(
            Rates is not null || Rate?.Words is not null,
            $"{download.Label}: found no outage rates; give --outage-rate a number such as 0.05, a column, "
            + "or a table by category.");
        Repair = new(download, "--mttr", import.RepairHours, UnitImport.RepairRange, "mttr");
        Count = new(download, "--count", import.Count, NumberRange.Whole(0, Limits.Machines), "count");
        Area = import.Area is { } area ? columns.Find(area, "--area") : null;
        Category = import.Category is { } category ? columns.Find(category, "--category") : CategoryColumn();
        Require.That(
            Category is not null || (Rates is null && !import.Profiles.Any(profile => profile.Contains('='))),
            $"{download.Label}: say with --category which column holds the categories. "
            + $"The columns are {ColumnList.Names(columns.All)}.");
    }

    public List<Column> Names { get; }

    public Column Capacity { get; }

    public Column? Category { get; }

    public Column? Area { get; }

    /// <summary>Null where the outage rates go by category.</summary>
    public UnitFigure? Rate { get; }

    public CategoryRates? Rates { get; }

    public UnitFigure Repair { get; }

    public UnitFigure Count { get; }

    /// <summary>The rows that have a capacity above 0.</summary>
    public List<FleetRow> ReadRows(CancellationToken cancellation)
    {
        UnitFigure[] figures = [.. new[] { Rate, Repair, Count }.OfType<UnitFigure>().Where(figure => figure.Column is not null)
            .DistinctBy(figure => figure.Column)];
        List<FleetRow> rows = [];
        List<string> unread = [];
        foreach (int number in download.Rows(Limits.Machines, cancellation))
        {
            double mw = download.Number(Capacity);
            string name = Download.OneLine(string.Join(' ', Names.Select(column => TextMark.Read(download.Cell(column)))));
            if (double.IsNaN(mw) && name.Length > 0 && download.Copy().Length > 1 && !Spelling.MayBeSum(name))
                unread.Add(Invariant($"row {number} {Problems.Quote(name)}"));
            if (mw > Limits.Magnitude)
                download.Unexpected(number, Capacity, Problems.Quote(download.Cell(Capacity)), NumberRange.Amount.Words);
            if (mw > 0)
            {
                download.RequireAligned();
                rows.Add(new(number, download.Copy(), name, mw,
                    figures.ToDictionary(figure => figure.Column!, figure => figure.Read())));
            }
            else
            {
                ReadOnlySpan<char> cell = download.Cell(Capacity);
                download.Skipped.Add(number, cell.IsEmpty ? "no capacity" : $"the capacity is {Problems.Quote(cell)}");
            }
        }

        download.Problems.ThrowIfAny();
        if (unread.Count > 0)
            download.Problems.Warn($"{download.Label}: left out, as the capacity is no plain number: {Problems.List(unread)}.");
        return rows;
    }

    public ResultObject Describe() => new()
    {
        { "name_columns", "Names from", string.Join(", ", Names.Select(column => column.Name)) },
        { "capacity_column", "Capacities from", Capacity.Name },
        { "unit", "Figures in", ColumnMeasure.Words(measure) },
        { "count", "Machines", Count.Words },
        { "outage_rate", "Outage rate", Rate?.Words ?? $"by category, from {Rates!.Label}" },
        { "mttr", "Repair time", Repair.Words },
        { "category_column", "Categories from", Category?.Name },
        { "area_column", "Areas from", Area?.Name },
    };

    private static bool IsName(Column column) =>
        Spelling.Key(column.Name) is "unit" or "plant" or "station" or "generator" or "nom" or "nombre"
        || (ColumnList.Mentions(column, "name")
            && !ColumnList.Mentions(column, "nameplate", "company", "owner", "utility", "operator"));

    private static bool IsCapacity(Column column) =>
        column.Stated is { Kind: MeasureKind.Power }
        || ColumnList.Mentions(column, "capacity", "leistung", "puissance", "potencia", "pmax");

    /// <summary>With a table by category: the column of its name, or else the one that most often holds its categories.</summary>
    private Column? CategoryColumn()
    {
        int Matches(Column column) => download.SampleOf(column).Count(Rates!.Has);
        ColumnList columns = download.Columns;
        Column? rated = Rates is null
            ? null
            : columns.Known(Spelling.Key(Rates.Heading)) ?? columns.All.Where(column => Matches(column) > 0).MaxBy(Matches);
        return rated ?? columns.Known(
            "category", "fuel", "fueltype", "primaryfuel", "basicfuel", "technology", "energysource", "productiontype", "type");
    }
}
