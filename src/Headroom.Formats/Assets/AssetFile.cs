namespace Headroom.Formats;

/// <summary>Opens models of deteriorating equipment.</summary>
public static class AssetFile
{
    /// <summary>Reads a model's table or, where no such path exists, the built-in example of that name.</summary>
    /// <param name="pathOrExample">The file, a folder that holds it as <c>asset.csv</c>, or <c>transformer</c>.</param>
    /// <param name="warn">Told of what is odd but not wrong, such as a column that is ignored.</param>
    /// <exception cref="HeadroomException">The model is missing or invalid. It lists each problem with its place.</exception>
    public static AssetModel Read(string pathOrExample, Action<string>? warn = null) =>
        Read(pathOrExample, warn, ReadOptions.Default);

    internal static AssetModel Read(string pathOrExample, Action<string>? warn, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(pathOrExample);
        string path = Directory.Exists(pathOrExample) ? Path.Combine(pathOrExample, Examples.ModelFile) : pathOrExample;
        return LoneTable.Read(path, warn, options, table =>
        {
            AssetRows rows = new(table);
            return table.IsSound ? new AssetTable(rows).Build() : null;
        });
    }
}
