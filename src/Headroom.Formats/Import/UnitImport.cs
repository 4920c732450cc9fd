namespace Headroom.Formats;

/// <summary>
/// Turns a list of units into the table <c>units</c>. Each property is an option's text; null leaves it to the file.
/// </summary>
internal sealed record UnitImport(ImportRequest Request)
{
    public static readonly string[] RateNames = ["forcedoutagerate", "outagerate", "eford", "efor", "for"];
    public static readonly NumberRange RepairRange = new(0, Limits.Magnitude, "a number of hours from 0 to 1e13");

    private static readonly string[] Header =
        ["name", "capacity_mw", "count", "forced_outage_rate", "mttr_h", "category", "area", "profile"];

    public IReadOnlyList<string> Names { get; init; } = [];

    public string? Capacity { get; init; }

    public string? OutageRate { get; init; }

    public string? RepairHours { get; init; }

    public string? Count { get; init; }

    public string? Category { get; init; }

    public string? Area { get; init; }

    /// <summary>Each is <c>CATEGORY=PROFILE</c>, or a profile for all other units.</summary>
    public IReadOnlyList<string> Profiles { get; init; } = [];

    public bool KeepsSums { get; init; }

    /// <summary>Whether the units join those that the folder holds.</summary>
    public bool Appends { get; init; }

    public ResultObject Run()
    {
        ImportFolder folder = new(Request);
        Require.That(
            !(Appends && Request.Force),
            "--append keeps the units that are there, and --force replaces them; expected only one.");
        if (!Appends)
            folder.RequireFree("Add --append to add to it, or --force to replace it", "units");
        return Download.Read(Request, [.. Names, Capacity], download => Import(download, folder));
    }

    private ResultObject Import(Download download, ImportFolder folder)
    {
        FleetColumns columns = new(download, this);
        List<FleetRow> rows = Units(download, columns.ReadRows(Request.Cancellation));
        Require.That(
            rows.Count > 0,
            $"{download.Label}: found no row with both a name and a capacity above 0; expected at least one unit.");
        UnitsTable table = new(Header, Appends ? folder.Find("units").FirstOrDefault() : null);
        Func<string?, string?> profileOf = ProfileOf(
            [.. rows.Select(row => row.Text(columns.Category)).OfType<string>().Distinct()]);
        string[] names = table.Unique(rows.ConvertAll(row => row.Name));
        (long machines, double installedMw) = (0, 0);
        HashSet<string> unrated = [];
        foreach ((FleetRow row, string name) in rows.Zip(names))
        {
            string? category = row.Text(columns.Category);
            (double Rate, double? RepairHours)? listed = columns.Rates?.Of(category);
            double? rate = listed?.Rate ?? columns.Rate?.Of(row), count = columns.Count.Of(row);
            if (rate is null && columns.Rate is { Column: { } column })
                download.Unexpected(row.Number, column, "an empty cell", "an outage rate");
            else if (rate is null)
                unrated.Add(category ?? "(none)");
            table.Add([name, row.Mw, count, rate, listed?.RepairHours ?? columns.Repair.Of(row), category, row.Text(columns.Area),
                profileOf(category)]);
            (machines, installedMw) = (machines + (long)(count ?? 1), installedMw + row.Mw * (count ?? 1));
        }

        if (unrated.Count > 0)
            download.Problems.Add($"{columns.Rates!.Label}: found no rate for {Problems.List(unrated)}; expected a row for each, "
                + "or one for * as all others.");
        download.Problems.ThrowIfAny();
        FleetWarnings.Give(download, columns, rows, row => profileOf(row.Text(columns.Category)) is null);
        folder.Write(table.Cells());
        return new()
        {
            download.Describe(),
            columns.Describe(),
            { "unit_count", "Units", machines },
            { "installed_mw", "Installed capacity", installedMw, "MW" },
            { "largest_unit_mw", "Largest unit", rows.Max(row => row.Mw), "MW" },
            { "renamed_count", "Repeated names numbered", rows.Where((row, place) => row.Name != names[place]).Count() },
            download.Skipped.Describe(),
            folder.Describe(),
        };
    }

    private List<FleetRow> Units(Download download, List<FleetRow> rows)
    {
        Dictionary<FleetRow, string> sums = KeepsSums ? [] : Subtotals.Sure(rows, download.Columns.All);
        List<FleetRow> nameless = rows.FindAll(row => row.Name.Length == 0 && !sums.ContainsKey(row));
        foreach (FleetRow row in rows.Where(row => row.Name.Length == 0 || sums.ContainsKey(row)))
            download.Skipped.Add(row.Number, sums.GetValueOrDefault(row, "no name"));
        if (sums.Count > 0)
            FleetWarnings.Point(
                download, [.. rows.Where(sums.ContainsKey)], "left out as totals or subtotals", "To keep them, add --keep-sums");
        FleetWarnings.Point(
            download, nameless, "left out for want of a name", "If they are units, give --name another column too");
        List<FleetRow> units = [];
        FleetRow? plant = null;
        foreach (FleetRow row in rows)
        {
            // Where the list begins with a subtotal, each stands above its units.
            if (sums.ContainsKey(row))
                plant = sums.ContainsKey(rows[0]) ? row : null;
            else if (row.Name.Length > 0)
                units.Add(row with { Plant = plant });
        }

        return units;
    }

    private Func<string?, string?> ProfileOf(List<string> categories)
    {
        Dictionary<string, string> profiles = new(StringComparer.OrdinalIgnoreCase);
        string? others = null;
        foreach (string text in Profiles)
        {
            int cut = text.LastIndexOf('=');
            (string category, string profile) = (text[..Math.Max(0, cut)].Trim(), Download.OneLine(text[(cut + 1)..]));
            Require.That(
                profile.Length > 0 && (cut < 0 || categories.Contains(category, StringComparer.OrdinalIgnoreCase)),
                $"--profile is {Problems.Quote(text)}; expected PROFILE, "
                + $"or CATEGORY=PROFILE for one of {Problems.List(categories)}.");
            if (cut < 0)
                others = profile;
            else
                profiles[category] = profile;
        }

        return category => profiles.GetValueOrDefault(category ?? "") ?? others;
    }
}
