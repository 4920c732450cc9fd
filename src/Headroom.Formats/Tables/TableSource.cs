namespace Headroom.Formats;

/// <summary>A table that can be opened.</summary>
/// <param name="Name">Its name as the user spelled it, without an extension.</param>
/// <param name="Label">What messages call it, such as <c>units.csv</c>.</param>
/// <param name="Open">Opens its rows, as often as needed; null for a kind of file that cannot be read.</param>
internal sealed record TableEntry(string Name, string Label, Func<IRows>? Open)
{
    public ReadOptions Options { get; init; } = ReadOptions.Default;

    public bool IsCsv => Label.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
}

/// <summary>A set of named tables, wherever they are kept.</summary>
internal sealed record TableSource(string Name, IReadOnlyList<TableEntry> Entries)
{
    private static readonly string[] OtherExtensions = [".tsv", ".txt", ".xlsx", ".xlsm", ".xls"];

    public bool IsWorkbook { get; private init; }

    /// <summary>
    /// The files of a folder, but for hidden ones and the lock files of spreadsheets. A table may be in a file of another kind
    /// than CSV where there is no CSV of its name.
    /// </summary>
    public static TableSource OfFolder(string path, ReadOptions? options = null)
    {
        DirectoryInfo folder = new(path);
        List<TableEntry> entries = [];
        foreach (FileInfo file in folder.GetFiles())
        {
            if (file.Name[0] is not ('.' or '~'))
                entries.Add(OfFile(file.Name, TableFile.Opener(file.FullName), options));
        }

        HashSet<string> inCsv = [.. entries.FindAll(entry => entry.IsCsv).ConvertAll(entry => Spelling.Key(entry.Name))];
        entries = entries.ConvertAll(entry =>
            entry.IsCsv || (OtherExtensions.Contains(Path.GetExtension(entry.Label).ToLowerInvariant())
                && Catalog.IsTable(entry) && !inCsv.Contains(Spelling.Key(entry.Name)))
                ? entry
                : entry with { Open = null });
        entries.Sort((left, right) => string.CompareOrdinal(left.Label, right.Label));
        return new(folder.Name, entries);
    }

    /// <summary>Null if the file is no workbook.</summary>
    public static TableSource? OfWorkbook(string path, Func<Stream> open, ReadOptions options)
    {
        if (TableFile.SheetsOf(open) is not { } sheets)
            return null;
        TableForm form = new();
        List<TableEntry> entries = sheets.FindAll(sheet => !sheet.IsEmpty).ConvertAll(sheet =>
            new TableEntry(
                sheet.Name, $"{Path.GetFileName(path)}, sheet {sheet.Name}", () => sheet.Open(form))
            { Options = options });
        return new(Path.GetFileNameWithoutExtension(path), entries) { IsWorkbook = true };
    }

    public static TableEntry OfFile(string fileName, Func<Stream> open, ReadOptions? options = null) =>
        TableFile.Of(fileName, open, (options ?? ReadOptions.Default) with { Sheet = null });
}
