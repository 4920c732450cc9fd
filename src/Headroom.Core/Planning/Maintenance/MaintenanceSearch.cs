namespace Headroom;

/// <summary>How a <see cref="MaintenanceStudy"/> places the outages.</summary>
public enum MaintenanceSearch
{
    /// <summary>Improves on the levelled schedule by search against the assessed risk.</summary>
    LeastRisk,

    /// <summary>The largest machine first, each in the weeks of lowest load, which it then raises by its capacity.</summary>
    Levelled,
}
