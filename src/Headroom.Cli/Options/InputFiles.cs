namespace Headroom.Cli;

/// <summary>Protects tables that stand alone, whose names a result's own tables may happen to have.</summary>
internal static class InputFiles
{
    /// <summary>The result, unless <c>--out</c> would write one of its tables over an input.</summary>
    public static ResultObject Sparing(this Invocation run, ResultObject result, params string?[] inputs)
    {
        if (run.Find<string>("--out") is not { } folder)
            return result;
        foreach (string target in CsvView.Files(result).Select(file => Path.Combine(folder, file.Name)).Where(File.Exists))
        {
            // Judging by content catches every route to the file, links among them.
            Require.That(
                !inputs.Any(input => File.Exists(input) && new FileInfo(input).Length == new FileInfo(target).Length
                    && File.ReadAllBytes(input).AsSpan().SequenceEqual(File.ReadAllBytes(target))),
                $"--out would write over '{target}', which is an input. Give it a folder of its own.");
        }

        return result;
    }
}
