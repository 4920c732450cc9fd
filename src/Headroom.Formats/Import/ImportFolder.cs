namespace Headroom.Formats;

/// <summary>The folder to which an import adds one table, whole or not at all.</summary>
internal sealed class ImportFolder
{
    private readonly ImportRequest request;
    private string? written;

    public ImportFolder(ImportRequest request)
    {
        this.request = request;
        Require.That(
            Directory.Exists(Folder)
            || Path.GetExtension(Folder).ToLowerInvariant() is not (".csv" or ".xlsx" or ".xls" or ".pras"),
            $"--out is '{Folder}'; expected a folder. 'headroom convert' turns one into a workbook or a .pras file.");
        AtomicFile.RequireWritable(Folder);
    }

    private string Folder => request.Folder;

    public static ResultObject Describe(Timeline timeline) => new()
    {
        { "steps", "Steps", timeline.StepCount },
        { "step_minutes", "Step", timeline.Step.TotalMinutes, "min" },
        { "start", "Start", timeline.Start is null ? null : Stamp.Of(timeline, 0).ToString() },
        { "end", "End", timeline.Start is null ? null : Stamp.Of(timeline, timeline.StepCount).ToString() },
    };

    /// <summary>The folder's files that hold any of these tables.</summary>
    public List<TableEntry> Find(params string[] tables) => !Directory.Exists(Folder) ? [] :
    [
        .. TableSource.OfFolder(Folder).Entries.Where(
            entry => Catalog.IsTable(entry) && tables.Any(table => Spelling.Key(table) == Spelling.Key(entry.Name))),
    ];

    /// <summary>Reads a table that the folder holds; null if it has none.</summary>
    public T? Read<T>(string table, Func<Table, T?> reader, Action<string>? warn = null)
        where T : class
    {
        Problems problems = new(warn);
        T? read = Find(table) is [var entry, ..] ? Table.Read(entry, problems, reader) : null;
        problems.ThrowIfAny();
        return read;
    }

    public void RequireFree(string advice, params string[] tables)
    {
        if (Find(tables) is [var taken, ..] && !request.Force)
            throw new HeadroomException(
                $"'{Folder}' already holds {Problems.Plain(taken.Label)}; nothing was written. {advice}.");
    }

    /// <summary>Writes a table in place of the folder's own, and of any that it <paramref name="replaces"/>.</summary>
    public void Write(CellTable table, params string[] replaces)
    {
        string[] old = [.. Find([table.Name, .. replaces]).Select(entry => entry.Label)];
        Require.That(
            !old.Any(name => Path.GetFullPath(Path.Combine(Folder, name)) == Path.GetFullPath(request.Path)),
            $"'{request.Path}' would be replaced by what is made of it; nothing was written. Give --out another folder.");
        try
        {
            using StagedFolder staged = new(Folder);
            using (FileStream file = new(Path.Combine(staged.Path, $"{table.Name}.csv"), FileMode.CreateNew))
                AtomicFile.Lines(table.Lines(request.Cancellation))(file);
            staged.Commit(old);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new HeadroomException($"Cannot write '{Folder}': {fault.Message}", fault);
        }

        written = Path.Combine(Folder, $"{table.Name}.csv");
    }

    /// <summary>Where the table went, and what the folder still needs. What keeps it from being a system is a warning.</summary>
    public ResultObject Describe()
    {
        string quoted = Folder.AsSpan().ContainsAny(' ', '(', '&') ? $"\"{Folder}\"" : Folder, next = $"headroom assess {quoted}";
        if (Find("units").Count == 0)
            next = $"headroom import units FILE --out {quoted}";
        else if (Find("load", "load_levels", "load_curve").Count == 0)
            next = $"headroom import load FILE --out {quoted}";
        else if (!IsSystem())
            next = $"headroom check {quoted}";
        return new() { { "table", "Written to", written }, { "next", "Next", next, Views.Text } };
    }

    private bool IsSystem()
    {
        try
        {
            SystemReader.Read(TableSource.OfFolder(Folder), warn: null, needsCandidates: false);
            return true;
        }
        catch (HeadroomException refusal)
        {
            request.Warn($"The folder cannot be assessed yet: {refusal.Problems[0]}");
            return false;
        }
    }
}
