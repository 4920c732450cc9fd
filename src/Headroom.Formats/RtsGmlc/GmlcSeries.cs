namespace Headroom.Formats;

/// <summary>The day-ahead series of RTS-GMLC. They are in MW already, so the pointers' scaling factors are not applied.</summary>
internal sealed class GmlcSeries
{
    public const string Pointers = "timeseries_pointers.csv";
    public const string Load = "MW Load", Output = "PMax MW", Inflow = "Natural_Inflow";

    private readonly GmlcFolder folder;
    private readonly Dictionary<(string Parameter, string Object), string> unused;
    private readonly Dictionary<string, Dictionary<string, double[]>> files = [];
    private string? firstFile;

    public GmlcSeries(GmlcFolder folder) => (this.folder, unused) = (folder, folder.Read(Pointers, ReadPointers));

    /// <summary>The hours of every series; null until one has been taken.</summary>
    public Timeline? Timeline { get; private set; }

    /// <summary>The objects whose series nothing has taken.</summary>
    public List<string> Unused => [.. unused.Keys.Select(key => key.Object)];

    /// <summary>An object's series, if it has one. The column bears the object's name or, for a reservoir, its unit's.</summary>
    public double[]? Take(string parameter, string name, string? unit = null)
    {
        if (!unused.Remove((parameter, name), out string? file))
            return null;
        if (!files.TryGetValue(file, out var columns))
            files[file] = columns = folder.Read(file, ReadSeries);
        return columns.GetValueOrDefault(name) ?? columns.GetValueOrDefault(unit ?? name)
            ?? throw new HeadroomException($"{Problems.Quote(file)} has no column {Problems.Quote(unit ?? name)}.");
    }

    private static Dictionary<(string, string), string> ReadPointers(Table table)
    {
        Column? simulation = table.Header.Required("Simulation"), name = table.Header.Required("Object");
        Column? parameter = table.Header.Required("Parameter"), file = table.Header.Required("Data File");
        Dictionary<(string, string), string> pointers = [];
        foreach (int _ in GmlcFolder.Rows(table, 10 * Limits.Machines))
        {
            if (table.Cell(simulation) is not "DAY_AHEAD" || table.Cell(parameter) is not (Load or Output or Inflow))
                continue;
            if (!pointers.TryAdd((table.Text(parameter)!, table.Text(name) ?? ""), table.Text(file) ?? ""))
                table.Unexpected(name, $"one pointer for its {table.Text(parameter)}, but this is a second");
        }

        return pointers;
    }

    private Dictionary<string, double[]> ReadSeries(Table table)
    {
        Column? year = table.Header.Required("Year"), month = table.Header.Required("Month");
        Column? day = table.Header.Required("Day"), period = table.Header.Required("Period");
        List<(Column Column, List<double> Mw)> columns = table.Header.Rest().ConvertAll(column => (column, new List<double>()));
        (DateTime? start, DateTime? next, int count) = (null, null, 0);
        foreach (int _ in table.Rows((int)Math.Min(Limits.Steps, TableLimits.Values / (columns.Count + 1))))
        {
            DateTime? time = Hour();
            if (time != next && time is not null && next is not null)
                table.Error(Invariant($"found the hour {time:yyyy-MM-dd HH:mm}; expected {next:yyyy-MM-dd HH:mm}."));
            (start, next, count) = (start ?? time, time?.AddHours(1), count + 1);
            columns.ForEach(item => item.Mw.Add(table.Number(item.Column, NumberRange.Amount)));
        }

        if (table.IsSound)
        {
            (Timeline, firstFile) = (Timeline ?? new(count, TimeSpan.FromHours(1), start), firstFile ?? table.Label);
            if ((Timeline.Start, Timeline.StepCount) != (start, count))
            {
                table.Problems.Add(
                    Invariant($"{table.Label}: found {count:N0} hours from {start:yyyy-MM-dd HH:mm}; ")
                    + Invariant($"expected {Timeline.StepCount:N0} from {Timeline.Start:yyyy-MM-dd HH:mm}, as in {firstFile}."));
            }
        }

        return columns.ToDictionary(item => item.Column.Name, item => item.Mw.ToArray());

        DateTime? Hour()
        {
            (int y, int m, int p) = (Whole(year, 9000), Whole(month, 12), Whole(period, 24));
            int d = Whole(day, table.RowIsSound ? DateTime.DaysInMonth(y, m) : 31);
            return table.RowIsSound ? new DateTime(y, m, d, p - 1, 0, 0) : null;
        }

        int Whole(Column? column, int most) => (int)table.Number(column, NumberRange.Whole(1, most));
    }
}
