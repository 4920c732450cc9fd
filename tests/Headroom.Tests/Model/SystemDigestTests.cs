using System.Reflection;
using Headroom.Formats;

namespace Headroom.Tests;

public class SystemDigestTests
{
    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>Labels, and figures that follow from others.</summary>
    private static readonly string[] NotHashed =
    [
        "PowerSystem.Name", "PowerSystem.Source", "Profile.Name", "Timeline.UtcOffset", "Profile.Min", "Profile.Max",
        "LoadSeries.total", "LoadSeries.PeakMw", "LoadSeries.dailyPeakSteps",
        "LoadLevels.total", "LoadLevels.PeakMw", "LoadLevels.PeriodHours",
    ];

    [Fact]
    public void Every_field_of_the_model_changes_the_digest()
    {
        HashSet<string> met = [], changed = [];
        for (int seed = 0; seed < 24; seed++)
        {
            PowerSystem system = Whole(seed);
            string digest = SystemDigest.Of(system);
            foreach ((string field, object other) in Changes(system, "", met))
            {
                Assert.True(digest != SystemDigest.Of((PowerSystem)other), $"{field} is not in the digest.");
                changed.Add(field);
            }
        }

        // A field that is null or empty in every system above was not tried: give it a value in Whole.
        Assert.Empty(met.Except(changed.SelectMany(path => path.Split('/'))));
        Assert.Contains("PlannedOutage.EndHour", met);
    }

    [Fact]
    public void Tables_that_are_written_and_read_keep_the_digest()
    {
        using TableFolder folder = new();
        for (int seed = 0; seed < 16; seed++)
        {
            PowerSystem system = new RandomSystem(seed).Build();
            SystemTables.WriteFolder(system, folder.PathOf($"{seed}"));
            Assert.Equal(SystemDigest.Of(system), SystemDigest.Of(SystemFile.Read(folder.PathOf($"{seed}"))));
        }
    }

    [Theory]
    [InlineData("three-area-costs")]
    [InlineData("three-unit-frequency")]
    [InlineData("ieee-rts-79-derated")]
    public void The_order_of_rows_changes_neither_the_digest_nor_the_digits(string name)
    {
        using TableFolder folder = new();
        File.Delete(folder.PathOf("load.csv"));
        foreach (string file in Directory.GetFiles(Repository.System(name)))
        {
            string[] rows = File.ReadAllLines(file);
            if (Path.GetFileName(file) != "load.csv")
                Array.Reverse(rows, 1, rows.Length - 1);
            File.WriteAllLines(folder.PathOf(Path.GetFileName(file)), rows);
        }

        PowerSystem given = SystemFile.Read(Repository.System(name)), reversed = folder.Read();
        Assert.Equal(SystemDigest.Of(given), SystemDigest.Of(reversed));
        StateSampling method = new() { Samples = 20_000 };
        Assert.Equal(method.Assess(given).Indices, method.Assess(reversed).Indices);
    }

    [Fact]
    public void A_walk_between_levels_does_not_depend_on_their_rows()
    {
        static Indices Walk(string levels) => new SequentialSimulation { Samples = 20 }.Assess(TableFolder.SystemOf(
            "units.csv name,capacity_mw,mttf_h,mttr_h | a,10,90,10",
            $"load_levels.csv level,load_mw,hours | {levels}",
            "load_transitions.csv from,to,rate_per_h | a,b,0.1 | b,c,0.1 | c,a,0.1")).Indices;

        Assert.Equal(Walk("a,5,100 | b,11,100 | c,12,100"), Walk("c,12,100 | a,5,100 | b,11,100"));
    }

    private static PowerSystem Whole(int seed)
    {
        PowerSystem system = new RandomSystem(seed).Build().WithUncertainty(LoadUncertainty.Normal(1));
        GeneratingUnit unit = new("new", 5) { Area = system.Load.Areas[0] };
        return system.WithCandidates(new Candidate(unit) { Cost = 3, MaxCount = 2 })
            .WithAdded(seed % 8 < 2 ? [unit with { Name = "serviced", PlannedOutages = [new(1, 1, 2)] }] : []);
    }

    /// <summary>Copies of a value, each with one number or text somewhere inside it changed, and the fields that lead there.</summary>
    private static IEnumerable<(string Field, object Other)> Changes(object? value, string path, HashSet<string> met) => value switch
    {
        null => [],
        double number => [(path, number + 0.25)],
        int number => [(path, number - 1)],
        bool flag => [(path, !flag)],
        string text => [(path, text + "x")],
        Enum choice => [(path, Enum.ToObject(choice.GetType(), ((IConvertible)choice).ToInt32(null) + 1))],
        TimeSpan span => [(path, span + TimeSpan.FromMinutes(1))],
        DateTime time => [(path, time.AddMinutes(1))],
        Array array => Enumerable.Range(0, array.Length).SelectMany(place => Changes(array.GetValue(place), path, met)
            .Select(change => (change.Field, Copy(array, copy => ((Array)copy).SetValue(change.Other, place))))),
        _ => Fields(value, met).SelectMany(field => Changes(field.Info.GetValue(value), $"{path}/{field.Name}", met)
            .Select(change => (change.Field, Copy(value, copy => field.Info.SetValue(copy, change.Other))))),
    };

    private static List<(string Name, FieldInfo Info)> Fields(object value, HashSet<string> met)
    {
        List<(string Name, FieldInfo Info)> fields = [];
        for (Type? type = value.GetType(); type is not null; type = type.BaseType)
            fields.AddRange(type.GetFields(Own).Select(field => ($"{type.Name}.{field.Name.TrimStart('<').Split('>')[0]}", field)));
        fields.RemoveAll(field =>
            NotHashed.Contains(field.Name) || (field.Name == "UnitStates.Probabilities" && value is UnitStates { Chain: not null }));
        met.UnionWith(fields.Select(field => field.Name));
        return fields;
    }

    private static object Copy(object value, Action<object> change)
    {
        object copy = typeof(object).GetMethod(nameof(MemberwiseClone), Own)!.Invoke(value, null)!;
        change(copy);
        return copy;
    }
}
