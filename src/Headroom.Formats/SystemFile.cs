namespace Headroom.Formats;

/// <summary>Opens and saves power systems.</summary>
public static class SystemFile
{
    /// <summary>
    /// Reads a folder of tables, a workbook, a .pras file or, where no such path exists, the built-in example of that name.
    /// </summary>
    /// <param name="pathOrExample">The folder, the file, or the name of an example such as <c>ieee-rts-79</c>.</param>
    /// <param name="warn">Told of what is odd but not wrong, such as a column that is ignored.</param>
    /// <exception cref="HeadroomException">The system is missing or invalid. It lists each problem with its place.</exception>
    public static PowerSystem Read(string pathOrExample, Action<string>? warn = null) =>
        Read(pathOrExample, warn, needsCandidates: true);

    /// <summary>Writes a .pras or .xlsx file or, with no extension, a folder of CSV tables: all of it or nothing.</summary>
    /// <param name="system">The system.</param>
    /// <param name="path">The target, whose extension picks the format.</param>
    /// <param name="overwrite">Whether to replace a file, or the tables of a system, already there.</param>
    /// <param name="cancellation">Stops the work, with nothing written.</param>
    /// <returns>A sentence for each thing that the target does not hold; none where it holds the whole system.</returns>
    /// <exception cref="HeadroomException">The target is taken or cannot be written, or has no form for this system.</exception>
    public static IReadOnlyList<string> Write(
        PowerSystem system, string path, bool overwrite = false, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        ArgumentNullException.ThrowIfNull(path);
        return SystemFormat.Of(path).Write(system, path, overwrite, cancellation);
    }

    /// <summary>Where the candidates are not needed, a bad table of them is left out with a warning.</summary>
    internal static PowerSystem Read(
        string pathOrExample, Action<string>? warn, bool needsCandidates, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(pathOrExample);
        return IsPras(pathOrExample) && File.Exists(pathOrExample)
            ? PrasReader.Read(pathOrExample, warn)
            : SystemReader.Read(Open(pathOrExample, options ?? ReadOptions.Default), warn, needsCandidates);
    }

    private static bool IsPras(string path) => path.EndsWith(".pras", StringComparison.OrdinalIgnoreCase);

    private static TableSource Open(string path, ReadOptions options)
    {
        try
        {
            if (Directory.Exists(path))
                return TableSource.OfFolder(path, options);
            if (File.Exists(path))
            {
                return TableSource.OfWorkbook(path, TableFile.Opener(path), options) ?? throw new HeadroomException(
                    $"'{path}' is a file of text; "
                        + "expected the folder that holds units.csv and the load, a workbook, or a .pras file.");
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            throw new HeadroomException($"Cannot read '{path}': {fault.Message}", fault);
        }

        Require.That(
            Path.GetExtension(path).ToLowerInvariant() is not (".pras" or ".xlsx" or ".xls"), $"There is no file '{path}'.");
        return Examples.Find(path)
            ?? throw new HeadroomException(
                $"There is no folder or example named '{path}'. The examples are {Examples.NameList}.");
    }
}
