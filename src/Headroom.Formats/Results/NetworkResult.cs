namespace Headroom.Formats;

/// <summary>Describes what the ties and the stores did in an <see cref="Assessment"/>.</summary>
internal static class NetworkResult
{
    public static ResultObject Describe(Assessment assessment)
    {
        bool wasShort = assessment.Interfaces.Any(use => use.BottleneckShare is not null);
        Views views = wasShort ? Views.All : Views.Detail;
        IReadOnlyList<StoredEnergy> stores = assessment.StoredEnergy;
        return new()
        {
            { "interfaces", "Ties while the system is short", Interfaces(assessment.Interfaces), views },
            stores.Count > 0 && assessment.Steps is { } steps ? Stores(stores, steps.Load.Timeline) : null,
        };
    }

    private static ResultTable? Interfaces(IReadOnlyList<InterfaceUse> uses) => uses.Count == 0
        ? null
        : new(uses.Select(use => new ResultObject
        {
            { "from", "From", use.From },
            { "to", "To", use.To },
            { "bottleneck_share", "Bottleneck share", Share(use.BottleneckShare) },
            { "bottleneck_flow_mw", "Flow as a bottleneck", Flow(use.BottleneckFlowMw), "MW" },
            { "short_flow_mw", "Flow in all short steps", Flow(use.ShortFlowMw), "MW" },
        }));

    private static ResultEstimate? Share(Estimate? part) => part is { } share ? new(share, ceiling: 1) : null;

    private static ResultEstimate? Flow(Estimate? mw) => mw is { } flow ? new(flow) { IsSigned = true } : null;

    private static ResultObject Stores(IReadOnlyList<StoredEnergy> stores, Timeline timeline)
    {
        ILookup<int, int> months = Enumerable.Range(0, timeline.StepCount).ToLookup(timeline.MonthAt);
        ILookup<int, int> hours =
            Enumerable.Range(0, timeline.StepHours < 24 ? timeline.StepCount : 0).ToLookup(step => timeline.ClockAt(step).Hour);
        ResultTable summary = new(stores.Select(store => new ResultObject
        {
            { "store", "Store", (ResultNode?)store.Store ?? ResultValue.None, Views.Detail },
            { "store", "Store", store.Store ?? "all together", Views.Text },
            { "mean_mwh", "Mean", store.MeanMwh.Average(), "MWh" },
            { "least_mwh", "Least", store.MeanMwh.Min(), "MWh" },
            { "least_step", "In step", store.MeanMwh.IndexOf(store.MeanMwh.Min()) + 1 },
            { "final_mwh", "At the end", store.MeanMwh[^1], "MWh" },
            { "by_hour_of_day", "By hour of day", Groups("hour", hours, store) },
            { "by_month", "By month", Groups("month", months, store) },
        }));
        ResultTable steps = new(stores.SelectMany(store => store.MeanMwh.Select((mwh, step) => new ResultObject
        {
            { "store", "Store", store.Store },
            AssessmentResult.Step(timeline, step),
            { "mean_mwh", "Mean", mwh, "MWh" },
        })));
        return new()
        {
            { "stored_energy", "Stored energy, as a mean over the samples", summary },
            { "stored_energy_steps", "Stored energy in each step", steps, Views.Files },
        };
    }

    private static ResultTable? Groups(string key, ILookup<int, int> steps, StoredEnergy store) => steps.Count == 0
        ? null
        : new(steps.OrderBy(group => group.Key).Select(group => new ResultObject
        {
            { key, key, group.Key },
            { "mean_mwh", "Mean", group.Average(step => store.MeanMwh[step]), "MWh" },
        }));
}
