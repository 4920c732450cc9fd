namespace Headroom;

/// <summary>A distribution of available capacity: what an analytical method hands to <see cref="LoadRisk"/>.</summary>
internal interface ICapacityDistribution
{
    /// <summary>The risk at a load, which may be negative once other supply is netted from it.</summary>
    Shortfall At(double loadMw);

    /// <summary>The mean risk over loads spread evenly from <paramref name="lowMw"/> up to a greater <paramref name="highMw"/>.</summary>
    Shortfall Between(double lowMw, double highMw);
}
