using System.Net;
using System.Text.RegularExpressions;

namespace Headroom.Tests;

/// <summary>The page that a command line writes, in a temporary folder.</summary>
internal sealed class Report : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("headroom-report-");

    public Report(params string[] arguments)
    {
        CommandRun run = CommandRun.Of([.. arguments, "--report", Path]);
        Assert.True(run.Status == 0, run.Error);
        (Output, Html) = (run.Output, File.ReadAllText(Path));
    }

    public string Path => System.IO.Path.Combine(folder.FullName, "report.html");

    public string Output { get; }

    public string Html { get; }

    public string Answer => All("<p id=\"answer\">(.*?)</p>").Single();

    public string[] Charts => All("<h3>(.*?)</h3>");

    /// <summary>The words of a command line, in which @NAME is the folder of a reference system.</summary>
    public static Report Of(string line) =>
        new([.. line.Split(' ').Select(word => word[0] == '@' ? Repository.System(word[1..]) : word)]);

    /// <summary>The text of the first group of each match.</summary>
    public string[] All(string pattern) =>
        [.. Regex.Matches(Html, pattern).Select(match => WebUtility.HtmlDecode(match.Groups[1].Value))];

    public void Dispose() => folder.Delete(recursive: true);
}
