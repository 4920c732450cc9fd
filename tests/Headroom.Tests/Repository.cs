namespace Headroom.Tests;

/// <summary>Finds the files that tests read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The folder of a reference system: an example, or one that only the tests hold.</summary>
    public static string System(string name)
    {
        string example = Path.Combine(Root, "examples", name);
        return Directory.Exists(example) ? example : Path.Combine(Root, "tests", "Headroom.Tests", "Systems", name);
    }

    /// <summary>A stored sample of a format.</summary>
    public static string Sample(string name) => Path.Combine(Root, "tests", "Headroom.Tests", "Samples", name);

    /// <summary>A file that others published, kept beside the checkout. Skips the test where it is absent.</summary>
    public static string Published(string relativePath)
    {
        string path = Path.GetFullPath(Path.Combine(Root, "..", "shared", "public", relativePath));
        Assert.SkipUnless(Path.Exists(path), $"The published file {relativePath} is not in ../shared/public.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Headroom.slnx")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run only inside a checkout.");
        return folder.FullName;
    }
}
