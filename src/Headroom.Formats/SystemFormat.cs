namespace Headroom.Formats;

/// <summary>A form in which a system can be written.</summary>
internal sealed class SystemFormat
{
    /// <summary>Those that are one file, whose extension is the format's name.</summary>
    private static readonly SystemFormat[] Files = [OfFile("pras", PrasWriter.Write), OfFile("xlsx", SystemWorkbook.Write)];

    private SystemFormat(string name, Func<string, bool> isTaken, Writer write) =>
        (Name, IsTaken, Write) = (name, isTaken, write);

    /// <summary>Writes all or nothing, and returns a sentence for each thing that the target does not hold.</summary>
    public delegate IReadOnlyList<string> Writer(PowerSystem system, string path, bool overwrite, CancellationToken cancellation);

    public static SystemFormat Folder { get; } = new(
        "folder",
        path => Directory.Exists(path) && TableSource.OfFolder(path).Entries.Any(Catalog.IsTable),
        SystemTables.WriteFolder);

    /// <summary>What may be written, for a message.</summary>
    public static string Targets => $"A folder or a {string.Join(" or ", Files.Select(format => $".{format.Name}"))} file";

    public string Name { get; }

    /// <summary>Whether writing to a path would replace something.</summary>
    public Func<string, bool> IsTaken { get; }

    public Writer Write { get; }

    /// <summary>The format that a path's extension names. Without one it is a folder.</summary>
    public static SystemFormat Of(string path)
    {
        string extension = Path.GetExtension(path).TrimStart('.');
        return Array.Find(Files, format => format.Name.Equals(extension, StringComparison.OrdinalIgnoreCase))
            ?? (extension.Length == 0 || Directory.Exists(path) ? Folder : throw new HeadroomException(
                $"Cannot write '{path}': no format has the extension .{extension}. "
                + $"{Targets} can be written; end the name with / for a folder that has a dot in it."));
    }

    private static SystemFormat OfFile(
        string name, Func<PowerSystem, string, CancellationToken, IReadOnlyList<string>> replace) =>
        new(name, File.Exists, (system, path, overwrite, cancellation) => overwrite || !File.Exists(path)
            ? replace(system, path, cancellation)
            : throw new HeadroomException($"'{path}' already exists; nothing was written."));
}
