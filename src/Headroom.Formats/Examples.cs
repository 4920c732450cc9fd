namespace Headroom.Formats;

/// <summary>The systems and equipment that are built in: every folder of examples/, embedded when the library is built.</summary>
internal static class Examples
{
    /// <summary>The table that marks a folder as a piece of equipment, and so as no power system.</summary>
    public const string ModelFile = "asset.csv";

    /// <summary>The tables of the equipment: the name that each goes by, its example, and the command that reads it.</summary>
    public static IEnumerable<(string Name, string Example, string Command)> EquipmentTables => EquipmentFiles.Select(file => (
        file.TableName,
        file.Example,
        file.Name switch { ModelFile => "asset", "oil-samples.csv" => "asset --oil", _ => "markov" }));

    /// <summary>Each system's name and what its settings call it, in order of name.</summary>
    public static IReadOnlyList<(string Name, string Title)> All =>
        [.. Names.Select(name => (name, new Catalog(Find(name)!, new(null)).Read("settings", Settings.Read)?.Name ?? name))];

    public static string NameList => string.Join(", ", Names);

    private static IEnumerable<string> Names =>
        Files().Select(file => file.Example).Distinct().Where(name => !IsEquipment(name)).Order(NameOrder.Instance);

    private static IEnumerable<EmbeddedFile> EquipmentFiles =>
        Files().Where(file => IsEquipment(file.Example)).OrderBy(file => file.Name, NameOrder.Instance);

    public static bool IsEquipment(string name) => FilesOf(name).Exists(file => file.Name == ModelFile);

    public static TableEntry? EquipmentTable(string name) => EquipmentFiles
        .Where(file => file.TableName == name).Select(file => TableSource.OfFile(file.Name, file.Open)).FirstOrDefault();

    public static TableSource? Find(string name)
    {
        Require.That(!IsEquipment(name), $"The example '{name}' is equipment, not a power system. Try 'headroom asset {name}'.");
        return FilesOf(name) is { Count: > 0 } files
            ? new(name, files.ConvertAll(file => TableSource.OfFile(file.Name, file.Open)))
            : null;
    }

    /// <summary>Writes an example's tables into a folder, new or without tables of its own: all of them or none.</summary>
    public static void WriteTo(string name, string folder)
    {
        List<EmbeddedFile> files = FilesOf(name);
        string equipment = string.Join(", ", EquipmentFiles.Select(file => file.Example).Distinct());
        Require.That(files.Count > 0, $"There is no example named '{name}'. The examples are {NameList}, {equipment}.");
        Require.That(!string.IsNullOrWhiteSpace(folder), "The folder's name is empty; expected a folder to write the example into.");
        List<string> created = [];
        try
        {
            // Any table that is there would be overwritten, or would become part of the example.
            bool IsInTheWay(TableEntry entry) => Catalog.IsTable(entry) || files.Exists(file => file.Name == entry.Label);
            if (Directory.Exists(folder) && TableSource.OfFolder(folder).Entries.FirstOrDefault(IsInTheWay) is { } table)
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
        public string TableName => Name == ModelFile ? Example : Path.GetFileNameWithoutExtension(Name);

        public Stream Open() => typeof(Examples).Assembly.GetManifestResourceStream(Resource)!;
    }
}
