using PureHDF;
using PureHDF.Filters;

namespace Headroom.Tests;

public class BadPrasTests
{
    [Theory]
    [InlineData("pras_dataversion", "v0.9.0", "v0.9.0, is newer")]
    [InlineData("pras_dataversion", "v1.5.0", "v1.5.0, is newer")]
    [InlineData("pras_dataversion", "v0.4.0", "v0.4.0, is older")]
    [InlineData("pras_dataversion", "latest", "expected a version")]
    [InlineData("pras_dataversion", null, "not a PRAS system")]
    [InlineData("power_unit", null, "power_unit is missing")]
    [InlineData("power_unit", "MWh", "expected one of kW, MW, GW, TW")]
    [InlineData("energy_unit", 5L, "energy_unit is not text")]
    [InlineData("timestep_unit", "min", "expected 5 or more")]
    [InlineData("start_timestamp", "1 June", "start_timestamp is '1 June'")]
    [InlineData("timestep_count", 0L, "timestep_count is 0")]
    [InlineData("timestep_count", 1L << 40, "timestep_count is 1099511627776")]
    [InlineData("timestep_count", 4L, "regions/load has the shape (3, 2); expected (4, 2)")]
    [InlineData("timestep_length", 2_000_000_000L, "year 9999")]
    [InlineData("n_slices", 2L, "slices")]
    public void A_bad_attribute_is_named(string name, object? value, string expected)
    {
        PrasFile file = new();
        file.Attributes.Remove(name);
        if (value is not null)
            file.Attributes[name] = value;

        Assert.Contains(expected, file.Refusal());
    }

    [Theory]
    [InlineData("regions/", "the group regions is missing")]
    [InlineData("generator", "neither generators nor generatorstorages")]
    [InlineData("demandresponses/paybackefficiency", "demandresponses/paybackefficiency is missing")]
    [InlineData("interfaces/", "'link' has no interface")]
    public void A_missing_part_is_named(string prefix, string expected)
    {
        PrasFile file = new();
        file.Remove(prefix);

        Assert.Contains(expected, file.Refusal());
    }

    [Theory]
    [InlineData("generators/capacity", -1, "generators/capacity of 'coal' is -1 in step 3")]
    [InlineData("generators/capacity", 1e18, "expected a number from 0 to 1e13")]
    [InlineData("lines/failureprobability", double.NaN, "is not a number in step 3")]
    [InlineData("storages/chargeefficiency", 1.1, "'battery' is 1.1 in step 3; expected a number from 0 to 1")]
    [InlineData("demandresponses/allowablepaybackperiod", 0, "1 or more")]
    [InlineData("demandresponses/borrowedenergyinterest", -2, "from -1 to 1")]
    public void A_bad_figure_is_named_with_its_step(string path, double value, string expected) =>
        Assert.Contains(expected, new PrasFile { Datasets = { [path] = PrasFile.Column(1, 1, value) } }.Refusal());

    [Fact]
    public void A_dataset_of_the_wrong_shape_or_content_is_named()
    {
        Refused("regions/load", new long[2, 3], "has the shape (2, 3); expected (3, 2)");
        Refused("generators/capacity", new long[3], "has the shape (3); expected (3, 1)");
        Refused("generators/capacity", PrasFile.Column("a", "b", "c"), "expected integers or floating-point numbers");
        Refused("generators/_core", new long[1], "is not a list of records");
        Refused("generators/_core", new PrasFile.Region[] { new("coal") }, "has no text field category");
        Refused("generators/_core", new PrasFile.Placed[] { new("coal", "", "west") }, "names the area 'west'");
        Refused("regions/_core", new PrasFile.Region[] { new("north"), new("north") }, "Two regions are named 'north'");
        Refused("lines/_core", new PrasFile.Line[] { new("loop", "", "north", "north") }, "to itself");
        Refused("demandresponses/initialborrowedload", new[] { 0.5 }, "cannot start with load borrowed");

        static void Refused(string path, object data, string expected) =>
            Assert.Contains(expected, new PrasFile("v0.8.1") { Datasets = { [path] = data } }.Refusal());
    }

    /// <summary>The chunks are never written, so a small file declares any size.</summary>
    [Theory]
    [InlineData(200, "declares 1,000,000,000 values; the limit is")]
    [InlineData(50, "declares 250,000,000 values, more than a file of")]
    public void An_absurd_size_is_refused_before_it_is_allocated(uint regions, string expected)
    {
        PrasFile file = new() { Attributes = { ["timestep_count"] = 5_000_000L } };
        file.Datasets["regions/_core"] = Enumerable.Range(0, (int)regions).Select(i => new PrasFile.Region($"r{i}")).ToArray();
        file.Datasets["regions/load"] = new H5Dataset<long[]>(
            fileDims: [5_000_000, regions], chunks: [2_500_000, regions], new(Filters: [DeflateFilter.Id]));
        byte[] bytes = file.Bytes();
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains(expected, Assert.Throws<HeadroomException>(() => PrasFile.Read(bytes)).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
    }

    [Fact]
    public void A_file_cut_anywhere_is_refused()
    {
        byte[] whole = new PrasFile().Bytes(compressed: true);
        for (int length = whole.Length - 1; length >= 8; length -= 97)
            Assert.Contains("truncated", Assert.Throws<HeadroomException>(() => PrasFile.Read(whole[..length])).Message);
    }

    [Fact]
    public void Damage_to_compressed_figures_never_gives_other_figures()
    {
        long[] load = [10, 40, 20, 50];
        byte[] whole = new PrasFile().Bytes(compressed: true);
        byte[] packed = Packed([.. load.SelectMany(BitConverter.GetBytes)]);
        int start = whole.AsSpan().IndexOf(packed.AsSpan(2));
        Assert.True(start > 0);
        int refused = 0;
        for (int bit = 0; bit < 8 * (packed.Length - 2); bit += 3)
        {
            byte[] damaged = [.. whole];
            damaged[start + bit / 8] ^= (byte)(1 << bit % 8);
            try
            {
                Assert.Equal([50, 70, 90], ((LoadSeries)PrasFile.Read(damaged).Load).TotalMw.ToArray());
            }
            catch (HeadroomException)
            {
                refused++;
            }
        }

        Assert.NotEqual(0, refused);

        static byte[] Packed(byte[] plain)
        {
            using MemoryStream stream = new();
            using (System.IO.Compression.ZLibStream packer = new(stream, System.IO.Compression.CompressionLevel.Optimal))
                packer.Write(plain);
            return stream.ToArray();
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("name,capacity_mw\ncoal,100\n")]
    public void A_foreign_file_ends_the_command_with_a_plain_message(string content)
    {
        using TableFolder folder = new();
        File.WriteAllText(folder.PathOf("other.pras"), content);

        Assert.Contains("other.pras: it is not an HDF5 file", CommandRun.Refusal("check", folder.PathOf("other.pras")));
    }
}
