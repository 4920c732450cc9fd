namespace Headroom;

/// <summary>What a <see cref="SitingStudy"/> makes least.</summary>
public enum SitingObjective
{
    /// <summary>The system's probability of a shortfall.</summary>
    LossOfLoadProbability,

    /// <summary>The system's expected unserved energy.</summary>
    UnservedEnergy,

    /// <summary>The investment plus the outage cost.</summary>
    Cost,
}
