namespace Headroom.Formats;

/// <summary>Turns equipment into rows of named cells. Every row of a kind names the same columns in the same order.</summary>
/// <param name="names">Makes the cells of text.</param>
/// <param name="profiles">Makes the cells of figures.</param>
/// <param name="onlyArea">The area to write for equipment that names none, if the load's table cannot.</param>
internal sealed class EquipmentCells(NameCells names, ProfileCells profiles, string? onlyArea)
{
    public (string, object?)[] Row(GeneratingUnit unit) => Row(
        unit,
        [
            Area(unit.Area),
            .. profiles.Cells(Figure.Capacity, unit.CapacityMw, profileColumn: "profile"),
            ("cost_per_mwh", unit.CostPerMwh),
            ("maintenance_weeks", Unless(0, unit.MaintenanceWeeks)),
        ]);

    public (string, object?)[] Row(Tie tie) => Row(tie, Link(tie.From, tie.To, tie.CapacityMw, tie.ReverseCapacityMw));

    public (string, object?)[] Row(InterfaceLimit limit) => Link(limit.From, limit.To, limit.CapacityMw, limit.ReverseCapacityMw);

    public (string, object?)[] Row(Store store) => Row(
        store,
        [
            Area(store.Area),
            .. profiles.Cells(StoreColumns.Discharge, store.DischargeMw),
            .. profiles.Cells(StoreColumns.Charge, store.ChargeMw),
            .. profiles.Cells(Figure.Energy, store.EnergyMwh),
            .. profiles.Cells(StoreColumns.ChargeEfficiency, store.ChargeEfficiency, usual: 1),
            .. profiles.Cells(StoreColumns.DischargeEfficiency, store.DischargeEfficiency, usual: 1),
            .. profiles.Cells(StoreColumns.Carryover, store.Carryover, usual: 1),
            ("initial_fraction", store.InitialFraction),
            .. profiles.Cells(StoreColumns.Inflow, store.InflowMw, usual: 0),
            .. profiles.Cells(StoreColumns.Fill, store.FillMw),
            .. profiles.Cells(StoreColumns.Injection, store.InjectionMw),
        ]);

    public (string, object?)[] Row(DemandResponse response) => Row(
        response,
        [
            Area(response.Area),
            .. profiles.Cells(Figure.Capacity, response.CapacityMw, profileColumn: "profile"),
            .. profiles.Cells(Figure.Energy, response.EnergyMwh),
            .. profiles.Cells(DemandResponseColumns.Payback, response.PaybackMw),
            .. profiles.Cells(DemandResponseColumns.PaybackTime, response.PaybackHours),
            .. profiles.Cells(DemandResponseColumns.BorrowEfficiency, response.BorrowEfficiency, usual: 1),
            .. profiles.Cells(DemandResponseColumns.PaybackEfficiency, response.PaybackEfficiency, usual: 1),
            .. profiles.Cells(DemandResponseColumns.DebtGrowth, response.DebtGrowth, usual: 1),
        ]);

    public IEnumerable<(string, object?)[]> States(GeneratingUnit unit) =>
        unit.States is not { } states ? [] : states.Names.Select((name, state) => new (string, object?)[]
        {
            ("unit", names.Cell(unit.Name)),
            ("state", names.Cell(name)),
            ("available_mw", states.AvailableMw[state] * ProfileCells.ScaleOf(unit.CapacityMw)),
            ("probability", states.Chain is { States.Length: > 1 } ? null : states.Probabilities[state]),
        });

    public IEnumerable<(string, object?)[]> Transitions(GeneratingUnit unit) => unit.States?.Chain is not { } chain
        ? []
        : LoadCells.Transitions(chain, names).Select(move => ((string, object?)[])[("unit", names.Cell(unit.Name)), .. move]);

    private static double? Unless(double usual, double value) => value == usual ? null : value;

    private static string? Law(DurationLaw law) => law.Family switch
    {
        DurationFamily.Weibull => Invariant($"weibull:{law.Shape}"),
        DurationFamily.Lognormal => Invariant($"lognormal:{law.Shape}"),
        _ => null,
    };

    private (string, object?)[] Row(Equipment item, (string, object?)[] own) =>
    [
        ("name", names.Cell(item.Name)),
        .. own,
        ("count", Unless(1, item.Count)),
        ("category", names.Cell(item.Category)),
        .. Outage(item.Outage, hasStates: item is GeneratingUnit { States: not null }),
    ];

    private (string, object?) Area(string? area) => ("area", names.Cell(area ?? onlyArea));

    private (string, object?)[] Link(string from, string to, Varying forward, Varying reverse) =>
    [
        ("from", names.Cell(from)),
        ("to", names.Cell(to)),
        .. profiles.Cells(Figure.Capacity, forward),
        .. profiles.Cells(Figure.ReverseCapacity, reverse, usual: forward),
    ];

    /// <summary>The figures from which the model was made, since the others follow from them only to the last digit but one.</summary>
    private (string, object?)[] Outage(OutageModel outage, bool hasStates)
    {
        StepChances? chances = hasStates || outage.Chances is { Failure.Max: 0, Repair.Max: 0 } ? null : outage.Chances;
        bool hasMeanTimes = outage.MeanTimeToFailure
            != OutageModel.FromForcedOutageRate(outage.ForcedOutageRate, outage.MeanTimeToRepair).MeanTimeToFailure;
        OutageModel? shown = hasStates || chances is not null ? null : outage;
        return
        [
            ("forced_outage_rate", hasMeanTimes ? null : shown?.ForcedOutageRate),
            ("mttf_h", hasMeanTimes ? shown?.MeanTimeToFailure : null),
            ("mttr_h", shown?.MeanTimeToRepair),
            ("up_time", Law(shown?.UpTime ?? default)),
            ("down_time", Law(shown?.DownTime ?? default)),
            .. profiles.Cells(OutageColumns.FailureChance, chances?.Failure),
            .. profiles.Cells(OutageColumns.RepairChance, chances?.Repair),
        ];
    }
}
