using System.Collections;
using System.Globalization;
using System.Reflection;
using Headroom.Formats;

namespace Headroom.Tests;

public class SystemTablesTests
{
    private static readonly PowerSystem Small = new(LoadSeries.Hourly([1, 2]), [new GeneratingUnit("a", 3)]);

    [Fact]
    public void Any_system_reads_back_with_the_same_digits()
    {
        using TableFolder folder = new();
        for (int seed = 0; seed < 80; seed++)
        {
            PowerSystem system = new RandomSystem(seed).Build();
            string target = folder.PathOf($"{seed}");
            Assert.Empty(SystemTables.WriteFolder(system, target));
            PowerSystem read = SystemFile.Read(target);
            Assert.Equal(Fields(system, system), Fields(read, read));
            Assert.Empty(SystemFile.Write(system, $"{target}.xlsx"));
            PowerSystem fromWorkbook = SystemFile.Read($"{target}.xlsx");
            Assert.Equal(Fields(system, system), Fields(fromWorkbook, fromWorkbook));
            foreach (string file in Directory.GetFiles(target))
                Assert.DoesNotMatch(@"(^|[,\n])""?([=+@]|-(?!0\.))", File.ReadAllText(file));
        }
    }

    [Fact]
    public void A_pras_study_keeps_its_results_as_a_folder()
    {
        PowerSystem system = SystemFile.Read(Repository.Published("pras/toymodel.pras")).WithLoadScale(1.6);
        using TableFolder folder = new();
        Assert.Empty(SystemTables.WriteFolder(system, folder.Root, overwrite: true));
        SequentialSimulation method = new() { Samples = 200 };
        Estimate? unserved = method.Assess(system).Indices.ExpectedUnservedEnergy;
        Assert.True(unserved?.Value > 0);
        Assert.Equal(unserved, method.Assess(folder.Read()).Indices.ExpectedUnservedEnergy);
    }

    [Fact]
    public void What_is_lost_is_named()
    {
        LoadSeries load = new(new(2, TimeSpan.FromMinutes(30)), new Dictionary<string, double[]> { ["A"] = [1, 2] });
        PowerSystem system = new(load, [new GeneratingUnit(" a\n", new(0.1, new("p", [3, 0.7])))]);
        using TableFolder folder = new();
        IReadOnlyList<string> lost = SystemTables.WriteFolder(system.WithUncertainty(LoadUncertainty.Normal(2)), folder.Root, true);
        Assert.Matches("ratings.*'p'.*no dates.*uncertainty.*Space at the ends", string.Concat(lost));
        GeneratingUnit unit = Assert.Single(folder.Read().Units);
        Assert.Equal(("a", 0.1 * 3, 0.1 * 0.7), (unit.Name, unit.CapacityMw.At(0), unit.CapacityMw.At(1)));
    }

    [Fact]
    public void A_system_is_replaced_only_when_asked_and_then_wholly()
    {
        using TableFolder folder = new("storage.csv name,discharge_mw,charge_mw,energy_mwh | s,1,1,1", "notes.txt mine");
        Assert.Contains("already holds", Assert.Throws<HeadroomException>(() => SystemTables.WriteFolder(Small, folder.Root)).Message);
        Assert.Equal(10, folder.Read().InstalledMw);
        SystemTables.WriteFolder(Small, folder.Root, overwrite: true);
        Assert.Equal(3, folder.Read().InstalledMw);
        Assert.Equal(["load.csv", "notes.txt", "settings.csv", "units.csv"], Entries(folder));
    }

    [Fact]
    public void A_failure_leaves_the_target_as_it_was()
    {
        using TableFolder folder = new();
        Directory.CreateDirectory(folder.PathOf("settings.csv"));
        Assert.Throws<HeadroomException>(() => SystemTables.WriteFolder(Small, folder.Root, overwrite: true));
        PowerSystem namesCollide = Small.WithAdded(new GeneratingUnit("a ", 1));
        Assert.Throws<HeadroomException>(() => SystemTables.WriteFolder(namesCollide, folder.PathOf("new/deeper")));
        Assert.Throws<OperationCanceledException>(() => SystemTables.WriteFolder(Small, folder.PathOf("new"), false, new(true)));
        Assert.Equal(["load.csv", "settings.csv", "units.csv"], Entries(folder));
        Assert.Equal(10, folder.Read().InstalledMw);
    }

    [Fact]
    public void A_system_of_stores_alone_reads_back()
    {
        Store store = new("s", 1, 2, 3);
        using TableFolder folder = new();
        SystemTables.WriteFolder(Small.WithEquipment([store]), folder.Root, overwrite: true);
        Assert.Equal(store, Assert.Single(folder.Read().Equipment));
    }

    private static IEnumerable<string?> Entries(TableFolder folder) =>
        Directory.GetFileSystemEntries(folder.Root).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    /// <summary>Every field, by reflection so that none is forgotten. Profiles may be renamed, and the only area named.</summary>
    private static string Fields(object? value, PowerSystem system) => value switch
    {
        null => "null",
        Profile profile => Fields(profile.Values.ToArray(), system),
        string or IFormattable => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(item => Fields(item, system)))}]",
        bool flag => $"{flag}",
        _ => string.Join('\n', FieldsOf(value.GetType()).Select(field =>
            $"{field.Name} {Fields(field.GetValue(value) ?? (IsArea(field) ? system.Load.Areas[0] : null), system)}")),
    };

    private static bool IsArea(FieldInfo field) => field.Name.StartsWith("<Area>", StringComparison.Ordinal);

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) => type is null
        ? []
        : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Concat(FieldsOf(type.BaseType));
}
