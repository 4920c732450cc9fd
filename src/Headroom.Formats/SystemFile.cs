namespace Headroom.Formats;

/// <summary>Opens power systems.</summary>
public static class SystemFile
{
    /// <summary>Reads a folder of CSV tables, a .pras file or, where no such path exists, the built-in example of that name.</summary>
    /// <param name="pathOrExample">The folder, the file, or the name of an example such as <c>ieee-rts-79</c>.</param>
    /// <param name="warn">Told of what is odd but not wrong, such as a column that is ignored.</param>
    /// <exception cref="HeadroomException">The system is missing or invalid. It lists the problems, each with its place.</exception>
    public static PowerSystem Read(string pathOrExample, Action<string>? warn = null)
    {
        ArgumentNullException.ThrowIfNull(pathOrExample);
        return IsPras(pathOrExample) && File.Exists(pathOrExample)
            ? PrasReader.Read(pathOrExample, warn)
            : SystemReader.Read(Open(pathOrExample), warn);
    }

    private static bool IsPras(string path) => path.EndsWith(".pras", StringComparison.OrdinalIgnoreCase);

    private static TableSource Open(string path)
    {
        if (File.Exists(path))
            throw new HeadroomException($"'{path}' is a file; expected the folder that holds units.csv and the load, or a .pras file.");
        try
        {
            if (Directory.Exists(path))
                return TableSource.OfFolder(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new HeadroomException($"The folder '{path}' cannot be read: {fault.Message}", fault);
        }

        Require.That(!IsPras(path), $"There is no file '{path}'.");
        return Examples.Find(path)
            ?? throw new HeadroomException($"There is no folder or example named '{path}'. The examples are {Examples.NameList}.");
    }
}
