using System.Text.Json.Nodes;
using Headroom.Formats;

namespace Headroom.Tests;

public sealed class ConvertTests : IDisposable
{
    private readonly TableFolder folder =
        new("units.csv name,capacity_mw,forced_outage_rate,mttr_h,cost_per_mwh | a,10,0.1,5,30");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Tables_go_to_pras_and_back_with_their_risk_and_the_loss_is_named()
    {
        (string pras, string back) = (folder.PathOf("a.PRAS"), folder.PathOf("back"));

        JsonNode there = CommandRun.Json("convert", folder.Root, pras, "--load-add", "5");
        JsonNode again = CommandRun.Json("convert", pras, back);

        Assert.Equal(["The cost_per_mwh of a."], there["lost"]!.AsArray().Select(item => (string?)item));
        Assert.Equal(("pras", "folder"), ((string?)there["format"], (string?)again["format"]));
        Assert.Equal(0.1 * 10 + 0.1 * 11 + 0.9 * 1, CommandRun.Json("assess", back).Number("indices.eue"), 9);
    }

    [Theory]
    [InlineData("a.pras")]
    [InlineData("tables")]
    [InlineData("version.2/")]
    public void A_target_is_replaced_only_with_force(string name)
    {
        string target = folder.PathOf(name);
        CommandRun.Json("convert", folder.Root, target);
        PowerSystem other = folder.Read().WithPeak(9);

        Assert.Contains("--force", CommandRun.Refusal("convert", folder.Root, target, "--peak", "9"));
        Assert.Contains("nothing was written", Assert.Throws<HeadroomException>(() => SystemFile.Write(other, target)).Message);
        Assert.Equal(6, SystemFile.Read(target).Load.PeakMw);
        CommandRun.Json("convert", folder.Root, target, "--peak", "9", "--force");
        Assert.Equal(9, SystemFile.Read(target).Load.PeakMw);
        SystemFile.Write(other.WithPeak(3), target, overwrite: true);
        Assert.Equal(3, SystemFile.Read(target).Load.PeakMw);
    }

    [Theory]
    [InlineData("five-60mw", "a.pras", "load_curve")]
    [InlineData("five-60mw", "a.h5", "no format has the extension .h5")]
    [InlineData("ieee-rts-79", "units.csv/a.pras", "Cannot write")]
    [InlineData("nowhere", "a.pras", "no folder or example")]
    public void A_refusal_leaves_nothing_behind(string system, string target, string expected)
    {
        string[] before = Directory.GetFileSystemEntries(folder.Root);

        Assert.Contains(expected, CommandRun.Refusal("convert", system, folder.PathOf(target)));
        Assert.Equivalent(before, Directory.GetFileSystemEntries(folder.Root), strict: true);
    }
}
