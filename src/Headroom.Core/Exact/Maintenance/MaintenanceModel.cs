namespace Headroom;

/// <summary>
/// How the exact method takes planned outages. The two approximations keep every machine in one outage table, and give the
/// same risk: they differ only in the side of the balance on which they put the capacity that is out.
/// </summary>
internal enum MaintenanceModel
{
    /// <summary>Each stretch has an outage table of the machines in service.</summary>
    Exact,

    /// <summary>The capacity on maintenance is taken from the available capacity.</summary>
    ReduceReserve,

    /// <summary>The capacity on maintenance is added to the load.</summary>
    AddToLoad,
}

internal static class MaintenanceModelExtensions
{
    /// <summary>The model as <c>--maintenance</c> spells it.</summary>
    public static string Key(this MaintenanceModel model) => model switch
    {
        MaintenanceModel.ReduceReserve => "reduce-reserve",
        MaintenanceModel.AddToLoad => "add-to-load",
        _ => "exact",
    };
}
