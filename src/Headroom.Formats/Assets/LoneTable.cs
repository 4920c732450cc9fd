namespace Headroom.Formats;

/// <summary>Reads a table that stands alone and is no part of a power system.</summary>
internal static class LoneTable
{
    /// <summary>Reads a file or, where there is no such path, the built-in table of that name.</summary>
    public static T Read<T>(string path, Action<string>? warn, Func<Table, T?> reader)
        where T : class
    {
        Require.That(!Directory.Exists(path), $"'{path}' is a folder; expected a file that holds one table.");
        TableEntry entry = File.Exists(path)
            ? new(Path.GetFileNameWithoutExtension(path), Path.GetFileName(path), () => new CsvRows(Open(path)))
            : Examples.EquipmentTable(path) ?? throw new HeadroomException(
                $"There is no file '{path}'. 'headroom examples' lists the tables that are built in.");
        Problems problems = new(warn);
        T? result = Table.Read(entry, problems, reader);
        problems.ThrowIfAny();
        return result!;
    }

    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
}
