namespace Headroom.Formats;

/// <summary>The files of RTS-GMLC, found whatever their letter case: its own pointers say HYDRO for the folder Hydro.</summary>
internal sealed class GmlcFolder
{
    private readonly string sourceData;

    /// <summary>From the root of the upstream repository, its RTS_Data, or the SourceData in that.</summary>
    public GmlcFolder(string path)
    {
        Require.That(Directory.Exists(path), $"There is no folder '{path}'.");
        string? units = Find(path, "RTS_Data/SourceData/gen.csv") ?? Find(path, "SourceData/gen.csv") ?? Find(path, "gen.csv");
        sourceData = Path.GetDirectoryName(units)
            ?? throw new HeadroomException($"'{path}' has no SourceData/gen.csv; expected the folder RTS_Data of RTS-GMLC.");
    }

    public Problems Problems { get; } = new(warn: null);

    /// <summary>The rows of a table that has far more columns than are needed. Call it once those have been asked for.</summary>
    public static IEnumerable<int> Rows(Table table, int most = Limits.Machines)
    {
        table.Header.IgnoreRest();
        return table.Rows(most, mayBeEmpty: true);
    }

    public bool Has(string file) => Find(sourceData, file) is not null;

    /// <summary>What the reader makes of a file, given by its path from SourceData.</summary>
    /// <exception cref="HeadroomException">The file is missing or has problems, all of which are listed.</exception>
    public T Read<T>(string file, Func<Table, T> reader)
        where T : class
    {
        string path = Find(sourceData, file)
            ?? throw new HeadroomException($"There is no file {Problems.Quote(file)} in '{sourceData}'.");
        T? content = Table.Read(new(file, Path.GetFileName(path), () => new CsvRows(File.OpenRead(path))), Problems, reader);
        Problems.ThrowIfAny();
        return content!;
    }

    private static string? Find(string folder, string relativePath)
    {
        string? path = folder;
        foreach (string part in relativePath.Split('/', '\\'))
        {
            if (!Directory.Exists(path))
                return null;
            string exact = Path.Combine(path, part);
            path = Path.Exists(exact)
                ? exact
                : Directory.GetFileSystemEntries(path).Order(StringComparer.Ordinal)
                    .FirstOrDefault(entry => part.Equals(Path.GetFileName(entry), StringComparison.OrdinalIgnoreCase));
        }

        return File.Exists(path) ? path : null;
    }
}
