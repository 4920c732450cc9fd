namespace Headroom.Formats;

/// <summary>The table <c>profiles</c>, and the figures of equipment that follow them.</summary>
internal sealed class ProfilesTable
{
    private readonly Dictionary<string, Entry> entries = [];
    private readonly HashSet<string> used = [];
    private readonly HashSet<string> checkedAsShare = [];
    private Table? table;

    /// <summary>Whether the table is there but unreadable, so that no reference to it can be judged.</summary>
    private bool isUnknown;

    public static ProfilesTable Read(Catalog catalog, LoadDraft? load) =>
        catalog.Read("profiles", table => Read(table, load)) ?? new() { isUnknown = catalog.Has("profiles") };

    /// <summary>A figure times the profile, if any, that the current row of <paramref name="equipment"/> names.</summary>
    /// <param name="equipment">The table of the equipment.</param>
    /// <param name="nominal">The figure; NaN if its cell was bad.</param>
    /// <param name="profile">The column that names the profile.</param>
    /// <param name="isShare">Whether the figure is a capacity, which no profile may exceed.</param>
    public Varying Figure(Table equipment, double nominal, Column? profile, bool isShare)
    {
        Entry? entry = null;
        if (equipment.OptionalText(profile) is { } name && !isUnknown)
        {
            name = Spelling.AsAmong(name, entries.Keys);
            used.Add(name);
            if (!entries.TryGetValue(name, out entry))
            {
                equipment.Unexpected(profile, table is null
                    ? "an empty cell, since there is no profiles.csv"
                    : $"one of the profiles of {table.Label}: {Problems.List(entries.Keys)}");
            }
            else if (isShare && entry.Greatest > 1 && checkedAsShare.Add(name))
            {
                string expected = $"a fraction of capacity from 0 to 1, since {equipment.Place(equipment.Row)} follows this profile";
                table!.Unexpected(entry.RowOfGreatest, entry.Column, Invariant($"'{entry.Greatest}'"), expected);
            }
        }

        return new(double.IsNaN(nominal) ? 0 : nominal, entry?.Profile);
    }

    /// <summary>A profile that nothing follows may mean that wind or sun is being counted as firm.</summary>
    public void WarnOfUnused()
    {
        List<string> unused = [.. entries.Keys.Where(name => !used.Contains(name))];
        if (unused.Count > 0)
            table!.Problems.Warn($"{table.Label}: no equipment of the system follows {Problems.List(unused)}.");
    }

    private static ProfilesTable Read(Table table, LoadDraft? load)
    {
        TimeColumn time = new(table);
        NumberColumns columns = NumberColumns.OfProfiles(table);
        time.ReadAll(columns);
        if (load is { Time: { } loadTime })
            time.RequireSameAs(loadTime);
        else if (load is not null)
            table.Problems.Add($"{table.Label}: found profiles with the load in {load.Label}; expected load.csv, by hour, time or day.");

        ProfilesTable profiles = new() { table = table };
        for (int i = 0; i < columns.Columns.Count; i++)
        {
            double[] values = columns.Take(i);
            int top = 0;
            for (int step = 1; step < values.Length; step++)
                top = values[step] > values[top] || double.IsNaN(values[top]) ? step : top;
            Column column = columns.Columns[i];
            string name = columns.Names[i];
            if (values.Length > 0)
                profiles.entries[name] = new(column, table.IsSound ? new(name, values) : null, values[top], time.RowOf(top));
            else
                profiles.isUnknown = true;
        }

        return profiles;
    }

    private sealed record Entry(Column Column, Profile? Profile, double Greatest, int RowOfGreatest);
}
