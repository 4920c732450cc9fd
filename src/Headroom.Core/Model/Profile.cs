namespace Headroom;

/// <summary>A factor for each step of the load, such as the output of wind as a fraction of its capacity.</summary>
public sealed class Profile
{
    private readonly double[] values;

    /// <summary>Creates a profile from finite values of 0 or more, one a step.</summary>
    public Profile(string name, IEnumerable<double> values)
    {
        Name = Require.Name(name, "a profile");
        this.values = [.. values];
        Require.That(this.values.Length > 0, $"Profile '{name}' has no values.");
        Min = double.MaxValue;
        foreach (double value in this.values)
        {
            if (!(value >= 0 && double.IsFinite(value)))
                throw new HeadroomException(Invariant($"Profile '{name}' holds {value}; expected numbers of 0 or more."));
            Min = Math.Min(Min, value);
            Max = Math.Max(Max, value);
        }
    }

    /// <summary>The profile's name.</summary>
    public string Name { get; }

    /// <summary>The factor in each step.</summary>
    public ReadOnlySpan<double> Values => values;

    internal double Min { get; }

    internal double Max { get; }
}
