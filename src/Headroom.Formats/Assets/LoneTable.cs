namespace Headroom.Formats;

/// <summary>Reads a table that stands alone and is no part of a power system.</summary>
internal static class LoneTable
{
    /// <summary>Reads a file or, where there is no such path, the built-in table of that name.</summary>
    public static T Read<T>(string path, Action<string>? warn, ReadOptions options, Func<Table, T?> reader)
        where T : class
    {
        TableEntry entry = Path.Exists(path)
            ? TableFile.Of(path, options)
            : Examples.EquipmentTable(path) ?? throw new HeadroomException(
                $"There is no file '{path}'. 'headroom examples' lists the tables that are built in.");
        Problems problems = new(warn);
        T? result = Table.Read(entry, problems, reader);
        problems.ThrowIfAny();
        return result!;
    }
}
