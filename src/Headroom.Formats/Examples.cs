namespace Headroom.Formats;

/// <summary>The systems that are built in: every folder of examples/, embedded when the library is built.</summary>
internal static class Examples
{
    /// <summary>Each example's name and what its settings call it, in order of name.</summary>
    public static IReadOnlyList<(string Name, string Title)> All =>
        [.. Names.Select(name => (name, new Catalog(Find(name)!, new(null)).Read("settings", Settings.Read)?.Name ?? name))];

    public static string NameList => string.Join(", ", Names);

    private static IEnumerable<string> Names => Files().Select(file => file.Example).Distinct().Order(NameOrder.Instance);

    public static TableSource? Find(string name) =>
        FilesOf(name) is { Count: > 0 } files ? new(name, files.ConvertAll(file => TableSource.OfFile(file.Name, file.Open))) : null;

    /// <summary>Writes an example's tables into a folder, new or without tables of its own: all of them or none.</summary>
    public static void WriteTo(string name, string folder)
    {
        List<EmbeddedFile> files = FilesOf(name);
        Require.That(files.Count > 0, $"There is no example named '{name}'. The examples are {NameList}.");
        Require.That(!string.IsNullOrWhiteSpace(folder), "The folder's name is empty; expected a folder to write the example into.");
        List<string> created = [];
        try
        {
            // Any table that is there would be overwritten, or would become part of the example.
            if (Directory.Exists(folder) && TableSource.OfFolder(folder).Entries.FirstOrDefault(Catalog.IsTable) is { } table)
                throw new HeadroomException($"'{folder}' already holds {table.Label}; nothing was written. Choose a new or empty folder.");
            Directory.CreateDirectory(folder);
            foreach (EmbeddedFile file in files)
            {
                string temporary = Path.Combine(folder, $".{Path.GetRandomFileName()}"), path = Path.Combine(folder, file.Name);
                using (Stream content = file.Open(), target = new FileStream(temporary, FileMode.CreateNew))
                {
                    created.Add(temporary);
                    content.CopyTo(target);
                }

                File.Move(temporary, path, overwrite: false);
                created[^1] = path;
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            created.ForEach(File.Delete);
            throw new HeadroomException($"The example cannot be written to '{folder}': {fault.Message}", fault);
        }
    }

    private static List<EmbeddedFile> FilesOf(string example) => Files().FindAll(file => file.Example == example);

    private static List<EmbeddedFile> Files()
    {
        List<EmbeddedFile> files = [];
        foreach (string resource in typeof(Examples).Assembly.GetManifestResourceNames())
        {
            // The separator is that of the machine that built the library.
            if (resource.Split('/', '\\') is ["examples", string example, string name])
                files.Add(new(example, name, resource));
        }

        return files;
    }

    private sealed record EmbeddedFile(string Example, string Name, string Resource)
    {
        public Stream Open() => typeof(Examples).Assembly.GetManifestResourceStream(Resource)!;
    }
}
