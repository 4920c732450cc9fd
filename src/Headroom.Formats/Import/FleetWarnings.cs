namespace Headroom.Formats;

/// <summary>Points out what would make an imported fleet look stronger or weaker than it is.</summary>
internal static class FleetWarnings
{
    /// <summary>The Three Gorges Dam has 22,500 MW.</summary>
    private const double LargestPlantMw = 25_000;

    private static readonly string[] NotFirm =
        ["wind", "solar", "photovolt", "eoli", "éoli", "eóli", "batter", "storage", "speicher"];

    public static void Give(Download download, FleetColumns columns, List<FleetRow> rows, Func<FleetRow, bool> lacksProfile)
    {
        Point(
            download, [.. Subtotals.Possible(rows)], "kept, but may be subtotals", "To leave one out, add --where COLUMN!=VALUE");
        Point(
            download,
            rows.FindAll(row => row.Mw > LargestPlantMw),
            "larger than any power station",
            "If they are kW, add --unit kW");
        bool Varies(FleetRow row) =>
            Array.Exists(
                NotFirm, word => (row.Text(columns.Category) ?? row.Name).Contains(word, StringComparison.OrdinalIgnoreCase));
        Point(
            download,
            rows.FindAll(row => lacksProfile(row) && Varies(row)),
            "counted as firm, but look like wind, sun or storage",
            "Give them a profile with --profile CATEGORY=PROFILE, or leave them out with --where COLUMN!=VALUE");
        foreach (Column column in download.Columns.All)
        {
            string name = Problems.Plain(column.Name), key = Spelling.Key(name), place = download.Label;
            if (key.Contains("status") && rows.Select(row => row.Cell(column)).Distinct().ToList() is [_, _, ..] states)
                download.Problems.Warn($"{place}: units of every {name} count: {Problems.List(states)}. Choose with --where.");
            if (columns.Count.Words is null && key is "numberofunits" or "noofunits" or "units" or "quantity" or "anzahl")
                download.Problems.Warn($"{place}: each row is one machine. If it is as many as {name} says, add --count.");
        }
    }

    public static void Point(Download download, List<FleetRow> rows, string what, string advice)
    {
        if (rows.Count == 0)
            return;
        static string Place(FleetRow row) =>
            Invariant($"row {row.Number}") + (row.Name == "" ? "" : $" {Problems.Quote(row.Name)}");
        download.Problems.Warn(
            Invariant($"{download.Label}: {what}: ")
            + Invariant($"{rows.Count:N0} row{(rows.Count > 1 ? "s" : "")} with {rows.Sum(row => row.Mw):0.###} MW ")
            + $"({string.Join(", ", rows.Take(5).Select(Place))}{(rows.Count > 5 ? ", ..." : "")}). {advice}.");
    }
}
