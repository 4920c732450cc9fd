namespace Headroom.Formats;

/// <summary>Which entry of a source is which table. Nothing that looks meant as a table is passed over in silence.</summary>
internal sealed class Catalog
{
    private static readonly string[] Loads = ["load", "load_levels", "load_curve"];

    private static readonly string[] All =
    [
        "units", "unit_states", "unit_transitions", .. Loads, "load_transitions", "profiles", "settings", "candidates",
        "ties", "interfaces", "storage", "demand_response", "maintenance",
    ];

    private static readonly string[] UnreadExtensions = ["", ".ods", ".cvs", ".gz", ".zip", ".parquet"];
    private static readonly string[] ReadExtensions = [".txt", ".tsv", ".xls", ".xlsx", ".xlsm"];

    private readonly Dictionary<string, TableEntry> tables = [];
    private readonly Problems problems;
    private readonly bool isWorkbook;

    public Catalog(TableSource source, Problems problems)
    {
        (this.problems, isWorkbook) = (problems, source.IsWorkbook);
        List<TableEntry> others = [];
        foreach (TableEntry entry in source.Entries)
        {
            if (entry.Open is null || Named(entry.Name) is not { } name)
                others.Add(entry);
            else if (!tables.TryAdd(name, entry))
                problems.Add($"{Problems.Plain(entry.Label)}: found the table {name} in {Label(name)} too; expected it once.");
        }

        CheckOthers(others);
        string[] loads = Array.FindAll(Loads, Has);
        if (!Has("units"))
            problems.Add($"{Problems.Quote(source.Name)} has no table of units; expected {Holder("units")}.");
        if (loads.Length == 0)
        {
            problems.Add($"{Problems.Quote(source.Name)} has no load; "
                + $"expected {Holder("load")}, {Holder("load_levels")} or {Holder("load_curve")}.");
        }
        else if (loads.Length > 1)
            problems.Add($"{string.Join(" and ", loads.Select(Label))} each give the load; expected only one load table.");
        else
            LoadTable = loads[0];
    }

    /// <summary>The name of the load's table, if there is exactly one.</summary>
    public string? LoadTable { get; }

    public static bool IsTable(TableEntry entry) => entry.Open is not null && Named(entry.Name) is not null;

    public bool Has(string name) => tables.ContainsKey(name);

    public string Label(string name) => Problems.Plain(tables[name].Label);

    /// <summary>What the reader makes of a table; null if that is absent or unreadable.</summary>
    public T? Read<T>(string name, Func<Table, T?> reader, Problems? apart = null)
        where T : class => tables.TryGetValue(name, out TableEntry? entry) ? Table.Read(entry, apart ?? problems, reader) : null;

    private static string? Named(string spelling)
    {
        string key = Spelling.Key(spelling);
        return Array.Find(All, name => Spelling.Key(name) == key);
    }

    private string Holder(string table) => isWorkbook ? $"a sheet {table}" : $"{table}.csv";

    private void CheckOthers(List<TableEntry> others)
    {
        List<string> ignored = [];
        foreach (TableEntry entry in others)
        {
            string label = Problems.Plain(entry.Label), stem = entry.Name.Split('.')[0];
            if (entry.Open is null)
            {
                string extension = Path.GetExtension(entry.Label).ToLowerInvariant();
                if (Named(stem) is not { } name || !(ReadExtensions.Contains(extension) || UnreadExtensions.Contains(extension)))
                    continue;
                if (!Has(name))
                    problems.Add($"{label}: found the table {name} in a kind of file that is not read; expected {name}.csv.");
                else if (ReadExtensions.Contains(extension))
                    problems.Warn($"Reading {Label(name)}, and not {label}.");
            }
            else if ((Array.Find(All, name => Spelling.IsSlip(Spelling.Key(entry.Name), name)) ?? Named(stem)) is { } meant)
            {
                problems.Add(
                    $"{label}: found an unknown table; did you mean {Holder(meant)}? If not, give it a name that is less alike.");
            }
            else
            {
                ignored.Add(isWorkbook ? $"the sheet {entry.Name}" : entry.Label);
            }
        }

        if (ignored.Count > 0)
            problems.Warn($"Ignoring {Problems.List(ignored)}: no table has such a name.");
    }
}
