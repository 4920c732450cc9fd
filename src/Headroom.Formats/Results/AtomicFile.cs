using System.Text;

namespace Headroom.Formats;

/// <summary>Writes under a temporary name and then renames, so that a file is never seen or left half-written.</summary>
internal static class AtomicFile
{
    /// <summary>Creates or replaces one file.</summary>
    /// <exception cref="HeadroomException">The file cannot be written.</exception>
    public static void Write(string path, Action<Stream> write) => WriteAll([(path, write)]);

    /// <summary>Creates or replaces files, and their folders. None is renamed until all have been written.</summary>
    /// <exception cref="HeadroomException">A file cannot be written.</exception>
    public static void WriteAll(IEnumerable<(string Path, Action<Stream> Write)> files)
    {
        List<(string Temporary, string Path)> written = [];
        try
        {
            foreach ((string path, Action<Stream> write) in files)
            {
                Guard(path, () =>
                {
                    Require.That(!Directory.Exists(path), $"Cannot write '{path}': it is a folder.");
                    string folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
                    using FileStream stream = new(TemporaryIn(folder), FileMode.CreateNew, FileAccess.ReadWrite);
                    written.Add((stream.Name, path));
                    write(stream);
                });
            }

            foreach ((string temporary, string path) in written)
                Guard(path, () => File.Move(temporary, path, overwrite: true));
        }
        finally
        {
            foreach ((string temporary, _) in written)
                File.Delete(temporary);
        }
    }

    /// <summary>A writer of lines as UTF-8, each ended by a line feed.</summary>
    public static Action<Stream> Lines(IEnumerable<string> lines) => stream =>
    {
        using StreamWriter writer = new(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        foreach (string line in lines)
            writer.WriteLine(line);
    };

    /// <summary>Finds out, before long work and leaving nothing behind, whether a folder can be made or written in.</summary>
    /// <exception cref="HeadroomException">It cannot.</exception>
    public static void RequireWritable(string folder) => Guard(folder, () =>
    {
        string nearest = Path.GetFullPath(folder);
        while (!Path.Exists(nearest) && Path.GetDirectoryName(nearest) is { } parent)
            nearest = parent;
        Require.That(Directory.Exists(nearest), $"Cannot write in '{folder}': '{nearest}' is not a folder.");
        File.Create(TemporaryIn(nearest), 1, FileOptions.DeleteOnClose).Dispose();
    });

    private static string TemporaryIn(string folder) => Path.Combine(folder, $".headroom-{Path.GetRandomFileName()}.tmp");

    private static void Guard(string path, Action action)
    {
        if (path.Length == 0 || path.Contains('\0'))
            throw new HeadroomException($"Cannot write '{path}': it is not a path.");
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string reason = error switch
            {
                UnauthorizedAccessException => "permission is denied.",
                FileNotFoundException or DirectoryNotFoundException => "no file can be made there.",
                _ => error.Message,
            };
            throw new HeadroomException($"Cannot write '{path}': {reason}", error);
        }
    }
}
