using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>A temporary folder of tables, each given as "file row | row | ...". It starts with a sound system.</summary>
internal sealed class TableFolder : IDisposable
{
    public TableFolder(params string[] tables)
    {
        Write("units.csv name,capacity_mw,forced_outage_rate | a,10,0.1");
        if (!tables.Any(table => table.StartsWith("load_levels", StringComparison.Ordinal) || table.StartsWith("load_curve", StringComparison.Ordinal)))
            Write("load.csv hour,load_mw | 1,5 | 2,6");
        foreach (string table in tables)
            Write(table);
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("headroom-").FullName;

    public List<string> Warnings { get; } = [];

    public static PowerSystem SystemOf(params string[] tables)
    {
        using TableFolder folder = new(tables);
        return folder.Read();
    }

    public string PathOf(string file) => Path.Combine(Root, file);

    public PowerSystem Read() => SystemFile.Read(Root, Warnings.Add);

    public HeadroomException Refusal() => Assert.Throws<HeadroomException>(Read);

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private void Write(string table)
    {
        string[] parts = table.Split(' ', 2);
        File.WriteAllText(PathOf(parts[0]), parts[1].Replace(" | ", "\n", StringComparison.Ordinal) + "\n");
    }
}
