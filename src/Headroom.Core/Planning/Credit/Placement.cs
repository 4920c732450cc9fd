namespace Headroom;

/// <summary>Where flat load and perfectly firm capacity are added: a share of the whole for each area.</summary>
internal sealed class Placement
{
    private readonly ImmutableArray<string> areas;
    private readonly double[] shares;

    /// <summary>In proportion to the weights chosen by area name, or where there are none to those given by place.</summary>
    public Placement(PowerSystem system, IReadOnlyDictionary<string, double>? chosen, double[] otherwise)
    {
        areas = system.Load.Areas;
        foreach ((string area, double weight) in chosen ?? ImmutableDictionary<string, double>.Empty)
        {
            Require.That(areas.Contains(area), $"There is no area '{area}'; expected one of {string.Join(", ", areas)}.");
            Require.Amount(weight, $"The weight of the area '{area}'");
        }

        double[] weights = chosen is { Count: > 0 } ? [.. areas.Select(area => chosen.GetValueOrDefault(area))] : otherwise;
        double total = Require.Positive(weights.Sum(), "The sum of the areas' weights");
        shares = [.. weights.Select(weight => weight / total)];
    }

    /// <summary>The areas that have a share.</summary>
    public IReadOnlyDictionary<string, double> Shares => areas.Zip(shares).Where(area => area.Second > 0).ToDictionary();

    /// <summary>The system with flat load added or, for a negative power, with firm capacity added.</summary>
    public PowerSystem Burdened(PowerSystem system, double mw)
    {
        if (mw >= 0)
            return mw == 0 ? system : system.WithLoad(system.Load.Transformed(1, area => mw * shares[area]));

        // Longer than every name in use, and so none of them.
        string prefix = "firm".PadRight(system.Units.Max(unit => (int?)unit.Name.Length) ?? 0) + " ";
        return system.WithAdded(Shares.Select(area => new GeneratingUnit(prefix + area.Key, -mw * area.Value) { Area = area.Key }));
    }
}
