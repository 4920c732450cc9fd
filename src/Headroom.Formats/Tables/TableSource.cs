namespace Headroom.Formats;

/// <summary>A table that can be opened.</summary>
/// <param name="Name">Its name as the user spelled it, without an extension.</param>
/// <param name="Label">What messages call it, such as <c>units.csv</c>.</param>
/// <param name="Open">Opens its rows; null for a kind of file that cannot be read.</param>
internal sealed record TableEntry(string Name, string Label, Func<IRows>? Open);

/// <summary>A set of named tables, wherever they are kept.</summary>
internal sealed record TableSource(string Name, IReadOnlyList<TableEntry> Entries)
{
    /// <summary>The files of a folder, but for hidden ones and the lock files of spreadsheets.</summary>
    public static TableSource OfFolder(string path)
    {
        DirectoryInfo folder = new(path);
        List<TableEntry> entries = [];
        foreach (FileInfo file in folder.GetFiles())
        {
            if (file.Name[0] is not ('.' or '~'))
                entries.Add(OfFile(file.Name, () => OpenShared(file)));
        }

        entries.Sort((left, right) => string.CompareOrdinal(left.Label, right.Label));
        return new(folder.Name, entries);
    }

    public static TableEntry OfFile(string fileName, Func<Stream> open) => new(
        Path.GetFileNameWithoutExtension(fileName),
        fileName,
        fileName.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ? () => new CsvRows(open()) : null);

    /// <summary>Shared, because the user may still have the table open in a spreadsheet.</summary>
    private static FileStream OpenShared(FileInfo file) =>
        new(file.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan);
}
