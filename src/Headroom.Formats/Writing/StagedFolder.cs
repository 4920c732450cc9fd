namespace Headroom.Formats;

/// <summary>A temporary folder whose files reach a target folder all together or not at all.</summary>
internal sealed class StagedFolder : IDisposable
{
    private readonly DirectoryInfo target;
    private readonly DirectoryInfo work;
    private bool holdsOldFiles;

    /// <summary>It lies in the target, or else in the nearest folder above that exists, so that a rename crosses no volume.</summary>
    public StagedFolder(string folder)
    {
        target = new(System.IO.Path.TrimEndingDirectorySeparator(System.IO.Path.GetFullPath(folder)));
        DirectoryInfo nearest = target;
        while (!nearest.Exists && nearest.Parent is { } parent)
            nearest = parent;
        work = Directory.CreateDirectory(In(nearest.FullName, $".headroom-{System.IO.Path.GetRandomFileName()}.tmp"));
        Path = work.CreateSubdirectory("new").FullName;
    }

    /// <summary>Where to write the files.</summary>
    public string Path { get; }

    /// <summary>Moves the files in, and the <paramref name="replaced"/> ones out. If a move fails, those before it are undone.</summary>
    public void Commit(IEnumerable<string> replaced)
    {
        if (!target.Exists)
        {
            target.Parent?.Create();
            Directory.Move(Path, target.FullName);
            return;
        }

        string old = work.CreateSubdirectory("old").FullName;
        (string From, string To)[] moves =
        [
            .. replaced.Select(name => (In(target.FullName, name), In(old, name))),
            .. new DirectoryInfo(Path).GetFiles().Select(file => (file.FullName, In(target.FullName, file.Name))),
        ];
        int done = 0;
        holdsOldFiles = true;
        try
        {
            for (; done < moves.Length; done++)
                File.Move(moves[done].From, moves[done].To);
        }
        finally
        {
            for (int move = done < moves.Length ? done - 1 : -1; move >= 0; move--)
                File.Move(moves[move].To, moves[move].From);
            holdsOldFiles = false;
        }
    }

    /// <summary>Removes the temporary folder, unless it holds old files that could not be put back.</summary>
    public void Dispose()
    {
        if (!holdsOldFiles)
            work.Delete(recursive: true);
    }

    private static string In(string folder, string name) => System.IO.Path.Combine(folder, name);
}
