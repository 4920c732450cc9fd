using Headroom.Benchmarks;

namespace Headroom.Tests;

/// <summary>The benchmark's system must stay as hard as it is said to be, or its speed means nothing.</summary>
public class LargeSystemTests
{
    private static readonly PowerSystem Large = LargeSystem.Create();

    [Fact]
    public void It_has_twenty_areas_and_is_short_for_about_three_hours_a_year()
    {
        var hours = new SequentialSimulation { Samples = 100 }.Assess(Large).Indices.LossOfLoadHours!.Value;

        Assert.Equal((20, 2000, 100), (Large.Load.Areas.Length, Large.Units.Length, Large.Stores.Length));
        Assert.Equal(8760, Large.Load.PeriodHours);
        Assert.InRange(hours.Value, 2, 4);
    }

    [Fact]
    public void A_third_of_its_areas_need_imports_in_a_tenth_of_the_hours()
    {
        // An area needs imports when, cut off, it is short even with its stores.
        var apart = Large.WithEquipment(Large.Equipment.Where(item => item is not Tie));

        var areas = new SequentialSimulation { Samples = 6 }.Assess(apart).Areas.Values;

        Assert.InRange(areas.Count(area => area.LossOfLoadProbability!.Value.Value >= 0.1), 7, 10);
    }
}
