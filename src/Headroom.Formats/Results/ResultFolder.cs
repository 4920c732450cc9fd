namespace Headroom.Formats;

/// <summary>A folder that takes a result as CSV tables.</summary>
internal sealed class ResultFolder
{
    private readonly string path;

    /// <summary>Checks the folder, so that long work is not lost for want of a place to put it. It creates nothing.</summary>
    /// <exception cref="HeadroomException">It cannot be written in, or it holds a system.</exception>
    public ResultFolder(string path)
    {
        this.path = path;
        AtomicFile.RequireWritable(path);
        HashSet<string> present = Tables();
        // Judging by content catches every route to a system's folder, links among them. Results may have a units.csv too.
        bool holdsSystem = present.Overlaps(["load.csv", "load_levels.csv", "load_curve.csv"])
            || (present.Contains("units.csv") && !present.Contains(CsvView.SummaryFile));
        Require.That(!holdsSystem, $"'{path}' holds a system's tables. Give --out a folder of its own.");
    }

    /// <summary>Writes the tables, replacing those of the same names and warning of any others, which it leaves.</summary>
    public void Write(ResultObject result, Action<string> warn)
    {
        var files = CsvView.Files(result).ToList();
        HashSet<string> others = Tables();
        others.ExceptWith(files.Select(file => file.Name));
        AtomicFile.WriteAll(files.Select(file => (Path.Combine(path, file.Name), AtomicFile.Lines(file.Lines))));
        if (others.Count > 0)
            warn($"'{path}' also holds tables that are not from this run: {string.Join(", ", others.Order(StringComparer.Ordinal))}.");
    }

    private HashSet<string> Tables() => new(
        (Directory.Exists(path) ? new DirectoryInfo(path).GetFiles() : [])
            .Select(file => file.Name).Where(name => name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase)),
        StringComparer.OrdinalIgnoreCase);
}
