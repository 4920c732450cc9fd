using System.Numerics;
using System.Text.Json;
using Headroom.Formats;
using PureHDF;
using PureHDF.Filters;

namespace Headroom.Tests;

/// <summary>
/// A .pras file laid out from the description of the format, without Headroom's writer. It starts with three steps and one of
/// everything, no two datasets of a group alike, so that a mix-up shows.
/// </summary>
internal sealed class PrasFile
{
    public const int Steps = 3;

    public PrasFile(string version = "v0.8.0")
    {
        Attributes["pras_dataversion"] = version;
        Attributes["start_timestamp"] = "2031-06-01T12:00:00-07:00";
        Attributes["timestep_count"] = (long)Steps;
        Attributes["timestep_length"] = 1L;
        Attributes["timestep_unit"] = "h";
        Attributes["power_unit"] = "MW";
        Attributes["energy_unit"] = "MWh";
        Datasets["regions/_core"] = new Region[] { new("south"), new("north") };
        Datasets["regions/load"] = new long[,] { { 10, 40 }, { 20, 50 }, { 30, 60 } };
        Add("generators", new Placed("coal", "steam", "north"), "capacity", 70);
        Add("storages", new Placed("battery", "", "south"), "chargecapacity dischargecapacity energycapacity", 4, 5, 6);
        Add(
            "generatorstorages",
            new Placed("dam", "hydro", "north"),
            "chargecapacity dischargecapacity energycapacity inflow gridinjectioncapacity gridwithdrawalcapacity",
            11, 12, 13, 14, 15, 16);
        foreach (string group in new[] { "storages", "generatorstorages" })
            Fill(group, "chargeefficiency dischargeefficiency carryoverefficiency", 0.9, 0.8, 0.7);
        Add("lines", new Line("link", "ac", "south", "north"), "forwardcapacity backwardcapacity", 31, 32);
        Datasets["interfaces/_core"] = new Ends[] { new("north", "south") };
        Fill("interfaces", "forwardcapacity backwardcapacity", 33L, uint.MaxValue);
        if (!version.StartsWith("v0.8", StringComparison.Ordinal))
            return;
        Add(
            "demandresponses",
            new Placed("pumps", "", "south"),
            "borrowcapacity paybackcapacity energycapacity allowablepaybackperiod",
            21, 22, 23, 2);
        Fill("demandresponses", "borrowedenergyinterest borrowefficiency paybackefficiency", -0.25, 0.6, 0.5);
    }

    public Dictionary<string, object> Attributes { get; } = [];

    public Dictionary<string, object> Datasets { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The width of every text; 0 for texts of variable length.</summary>
    public int TextBytes { get; init; } = 64;

    public static T[,] Column<T>(params T[] values)
    {
        T[,] column = new T[values.Length, 1];
        for (int step = 0; step < values.Length; step++)
            column[step, 0] = values[step];
        return column;
    }

    public static PowerSystem Read(byte[] bytes, Action<string>? warn = null) =>
        PrasReader.Read(new MemoryStream(bytes), "made.pras", warn);

    public PowerSystem Read() => Read(Bytes(), Warnings.Add);

    public string Refusal() => Assert.Throws<HeadroomException>(Read).Message;

    /// <summary>Stores every dataset of 64-bit integers as another type.</summary>
    public void StoreIntegersAs<T>()
        where T : INumber<T>
    {
        foreach ((string path, object data) in Datasets.Where(item => item.Value is long[,]).ToList())
        {
            long[,] values = (long[,])data;
            T[] converted = [.. values.Cast<long>().Select(T.CreateSaturating)];
            Datasets[path] = new H5Dataset(converted, fileDims: [Steps, (ulong)values.GetLength(1)]);
        }
    }

    public void Remove(string prefix)
    {
        foreach (string path in Datasets.Keys.Where(path => path.StartsWith(prefix, StringComparison.Ordinal)).ToList())
            Datasets.Remove(path);
    }

    public byte[] Bytes(bool compressed = false)
    {
        H5File file = new() { Attributes = Attributes };
        foreach (var group in Datasets.GroupBy(item => item.Key.Split('/')[0]))
        {
            H5Group members = [];
            foreach ((string path, object data) in group)
            {
                members[path.Split('/')[1]] = compressed && data is Array { Rank: 2 } values
                    ? new H5Dataset(data, [2, (uint)values.GetLength(1)], datasetCreation: new(Filters: [DeflateFilter.Id]))
                    : data;
            }

            file[group.Key] = members;
        }

        using MemoryStream stream = new();
        H5WriteOptions options = new(
            DefaultStringLength: TextBytes,
            PreferCompactDatasetLayout: false,
            PropertyNameMapper: property => JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name));
        file.BeginWrite(stream, options).Dispose();
        return stream.ToArray();
    }

    private void Add<T>(string group, T record, string names, params long[] values)
    {
        Datasets[$"{group}/_core"] = new[] { record };
        Fill(group, names, values);
        Fill(group, "failureprobability repairprobability", 0.1, 0.3);
    }

    private void Fill<T>(string group, string names, params T[] values)
    {
        foreach ((string name, T value) in names.Split(' ').Zip(values))
            Datasets[$"{group}/{name}"] = Column(value, value, value);
    }

    internal sealed record Region(string Name);

    internal sealed record Placed(string Name, string Category, string Region);

    internal sealed record Line(string Name, string Category, string RegionFrom, string RegionTo);

    internal sealed record Ends(string RegionFrom, string RegionTo);
}
