using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>What Headroom writes, as the HDF Group's own library reads it. PRAS reads through that library.</summary>
public sealed class H5DumpTests : IDisposable
{
    private readonly TableFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_that_is_read_and_written_again_has_the_same_types_shapes_and_values()
    {
        PrasFile made = new();
        made.Datasets["regions/_core"] = new PrasFile.Region[] { new("north"), new("south") };
        made.Datasets["generators/capacity"] = PrasFile.Column(7L, 0, 3);
        made.Attributes["headroom_name"] = "made";
        File.WriteAllBytes(folder.PathOf("made.pras"), made.Bytes());
        PrasWriter.Write(made.Read(), folder.PathOf("out.pras"), default);

        string written = Dump("out.pras");

        Assert.Equal(Dump("made.pras"), written);
        Assert.Matches("""ATTRIBUTE "pras_dataversion" \{[^}]+\} DATASPACE SCALAR DATA \{ "v0.8.0" """, written);
        Assert.Contains(
            "\"capacity\" { DATATYPE H5T_STD_I64LE DATASPACE SIMPLE { ( 3, 1 ) / ( 3, 1 ) } DATA { 7, 0, 3 }", written);
    }

    [Fact]
    public void Kilowatts_reach_the_last_of_several_chunks()
    {
        LoadSeries load = LoadSeries.Hourly(Enumerable.Range(0, 300_000).Select(step => step / 1000.0));
        PrasWriter.Write(new(load, [new GeneratingUnit("a", 1)]), folder.PathOf("out.pras"), default);

        Assert.Contains("DATA { \"kW\" }", Dump("out.pras", "-a", "/power_unit"));
        Assert.Contains(
            "DATA { 1, 150000, 299999 }", Dump("out.pras", "-d", "/regions/load", "-s", "1,0", "-S", "149999,1", "-c", "3,1"));
    }

    /// <summary>The dump without its first line, which names the file, and with single spaces.</summary>
    private string Dump(string file, params string[] options)
    {
        try
        {
            using Process process = Process.Start(
                new ProcessStartInfo("h5dump", ["-y", .. options, folder.PathOf(file)]) { RedirectStandardOutput = true })!;
            string text = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            Assert.Equal(0, process.ExitCode);
            return Regex.Replace(text.Split('\n', 2)[1].Replace("\\000", "", StringComparison.Ordinal), @"\s+", " ");
        }
        catch (Win32Exception)
        {
            Assert.Skip("h5dump is not installed; it comes with Debian's hdf5-tools.");
            throw;
        }
    }
}
