using System.Text.RegularExpressions;

namespace Headroom.Tests;

public class LinkTests
{
    private static readonly string Readme = Path.Combine(Repository.Root, "README.md");
    private static readonly string[] Pages = Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md");

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        var links = Pages.Append(Readme).SelectMany(LinksOf).ToArray();

        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.True(
            Path.Exists(link.File) && (link.Anchor == "" || AnchorsOf(link.File).Contains(link.Anchor)), link.ToString()));
    }

    [Fact]
    public void The_readme_links_every_page() => Assert.Empty(Pages.Except(LinksOf(Readme).Select(link => link.File)));

    private static IEnumerable<(string File, string Anchor)> LinksOf(string page) =>
        Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)").Select(link => (
            link.Groups[1].Length == 0 ? page : Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page)!),
            link.Groups[2].Value));

    private static IEnumerable<string> AnchorsOf(string page) => File.ReadLines(page)
        .Where(line => line.StartsWith('#'))
        .Select(line => Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
