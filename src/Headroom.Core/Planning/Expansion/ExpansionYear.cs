namespace Headroom;

/// <summary>One year of an <see cref="ExpansionPlan"/>.</summary>
public sealed record ExpansionYear
{
    internal ExpansionYear(IReadOnlyDictionary<string, int> added, Assessment before, Assessment after) =>
        (Added, Before, After) = (added, before, after);

    /// <summary>The year, counted from 1.</summary>
    public int Year { get; internal init; }

    /// <summary>The forecast peak of all areas together.</summary>
    public double PeakMw { get; internal init; }

    /// <summary>How many times each candidate is built in this year, by name, with 0 for those that are not.</summary>
    public IReadOnlyDictionary<string, int> Added { get; }

    /// <summary>The machines of every kind that are added in this year.</summary>
    public int UnitsAdded { get; internal init; }

    /// <summary>The nominal capacity of all generating units, with this year's additions. Storage is no part of it.</summary>
    public double InstalledMw { get; internal init; }

    /// <summary>How far <see cref="InstalledMw"/> lies above the peak, in percent of the peak.</summary>
    public double ReservePercent => 100 * (InstalledMw - PeakMw) / PeakMw;

    /// <summary>The cost of this year's additions, not discounted; null where the candidates have no costs.</summary>
    public double? Investment { get; internal init; }

    /// <summary>The risk at this year's peak with what stood the year before.</summary>
    public Assessment Before { get; }

    /// <summary>The risk with this year's additions.</summary>
    public Assessment After { get; }

    /// <summary>Whether, within the 95% interval of a simulated index, the plan could hold something else by this year.</summary>
    public bool IsWithinSamplingError { get; internal init; }

    /// <summary>The nominal discharge limit of all storage.</summary>
    internal double StorageMw { get; init; }
}
