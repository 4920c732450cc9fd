namespace Headroom;

/// <summary>Turns units and ties into the <see cref="Component"/>s and the channels of a <see cref="StateModel"/>.</summary>
internal sealed class Components
{
    private readonly List<Component> found = [];
    private readonly int steps;
    private readonly double stepHours;
    private readonly double ampleMw;

    public Components(PowerSystem system, Topology topology)
    {
        Timeline? timeline = (system.Load as LoadSeries)?.Timeline;
        (steps, stepHours) = (timeline?.StepCount ?? 1, timeline?.StepHours ?? 1);
        double peakMw = Math.Max(system.Load.PeakMw, system.Load.Cycle?.LowLoadMw ?? 0);
        ampleMw = Math.Ceiling(peakMw * (system.Uncertainty?.Classes[^1].Factor ?? 1)) + 1;
        Channels = [.. Enumerable.Range(0, topology.AreaCount + topology.Tails.Length).Select(_ => new Channel(steps))];
        foreach (GeneratingUnit unit in system.Units.Where(unit => unit.Count > 0))
        {
            if (unit.States is { } states)
                AddStates(unit, states, system.AreaIndex(unit.Area));
            else
                AddUpOrDown(unit, (system.AreaIndex(unit.Area), unit.CapacityMw));
        }

        foreach (Tie tie in system.Ties.Where(tie => tie.Count > 0))
        {
            int arc = topology.Arc(system.AreaIndex(tie.From), system.AreaIndex(tie.To))!.Value, first = topology.AreaCount;
            AddUpOrDown(tie, (first + arc, tie.CapacityMw), (first + (arc ^ 1), tie.ReverseCapacityMw));
        }
    }

    /// <summary>The capacity of each area and then of each arc, with every machine in its best state.</summary>
    public Channel[] Channels { get; }

    /// <summary>The equipment whose state is uncertain and matters, units before ties and each in order of name.</summary>
    public IReadOnlyList<Component> Found => found;

    private void AddUpOrDown(Equipment equipment, params (int Channel, Varying Mw)[] feeds)
    {
        OutageModel outage = equipment.Outage;
        double down = outage.ForcedOutageRate;
        if (down == 1 && !outage.VariesWithTime)
            return;
        ChannelLoss[] losses = Array.ConvertAll(feeds, feed => new ChannelLoss(feed.Channel, [0, Held(feed.Mw)]));
        foreach (ChannelLoss loss in losses)
            Channels[loss.Channel].Add(loss.Mw[1], equipment.Count);
        if (!outage.CanFail || feeds.All(feed => feed.Mw.Max == 0))
            return;
        found.Add(new(equipment.Kind, equipment.Name, [1 - down, down], losses)
        {
            Count = equipment.Count,
            DownByStep = outage.VariesWithTime ? DownByStep(outage) : null,
            Rate = Pace(outage) is { } pace ? (from, to) => from == to ? 0 : pace * (to == 1 ? down : 1 - down) : null,
        });
    }

    private void AddStates(GeneratingUnit unit, UnitStates states, int area)
    {
        Profile? profile = unit.CapacityMw.Profile;
        int[] order =
        [
            .. Enumerable.Range(0, states.Names.Length)
                .Where(state => states.Probabilities[state] > 0)
                .OrderByDescending(state => states.AvailableMw[state]),
        ];
        double[] mw = Array.ConvertAll(order, state => Held(new(states.AvailableMw[state], profile)).Nominal);
        Channels[area].Add(new(mw[0], profile), unit.Count);
        if (mw[0] == mw[^1])
            return;
        ChannelLoss loss = new(area, Array.ConvertAll(mw, available => new Varying(mw[0] - available, profile)));
        found.Add(new(unit.Kind, unit.Name, Array.ConvertAll(order, state => states.Probabilities[state]), loss)
        {
            Count = unit.Count,
            Rate = states.Chain is { } chain ? (from, to) => chain.Rate(order[from], order[to]) : null,
        });
    }

    /// <summary>No more than could ever be used, which keeps sums exact where a figure stands for "unlimited".</summary>
    private Varying Held(Varying mw)
    {
        if (mw.Max <= ampleMw)
            return mw;
        double least = mw.Profile?.Values.ToArray().Where(factor => factor > 0).Min() ?? 1;
        return new(Math.Min(mw.Nominal, Math.Ceiling(ampleMw / least)), mw.Profile);
    }

    /// <summary>The failure rate plus the repair rate, per hour, of the chain in continuous time that fits the data.</summary>
    private double? Pace(OutageModel outage)
    {
        if (outage.Chances is not { } chances)
            return 1 / outage.MeanTimeToFailure + 1 / outage.MeanTimeToRepair;
        double either = chances.Failure.Max + chances.Repair.Max;
        return outage.VariesWithTime || either >= 1 ? null : -Math.Log(1 - either) / stepHours;
    }

    private double[] DownByStep(OutageModel outage)
    {
        (Varying failure, Varying repair) = outage.Chances!.Value;
        double[] down = new double[steps];
        down[0] = outage.ForcedOutageRate;
        for (int step = 1; step < steps; step++)
            down[step] = down[step - 1] * (1 - repair.At(step)) + (1 - down[step - 1]) * failure.At(step);
        return down;
    }
}
