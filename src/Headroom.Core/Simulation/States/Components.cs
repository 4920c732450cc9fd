namespace Headroom;

/// <summary>Turns units and ties into the <see cref="Component"/>s and the channels of a <see cref="StateModel"/>.</summary>
internal sealed class Components
{
    /// <summary>No capacity up to this is ever cut down to what the load could use.</summary>
    public const double LeastAmpleMw = 100_000;

    private readonly List<Component> found = [];
    private readonly Channel[] channels;
    private readonly SortedDictionary<int, double[]> maintained = [];
    private readonly Timeline? timeline;
    private readonly int steps;
    private readonly double stepHours;
    private readonly double ampleMw;

    public Components(PowerSystem system, Topology topology)
    {
        timeline = (system.Load as LoadSeries)?.Timeline;
        (steps, stepHours) = (timeline?.StepCount ?? 1, timeline?.StepHours ?? 1);
        double peakMw = Math.Max(system.Load.PeakMw, system.Load.Cycle?.LowLoadMw ?? 0);
        ampleMw = Math.Max(LeastAmpleMw, Math.Ceiling(peakMw * (system.Uncertainty?.Classes[^1].Factor ?? 1)) + 1);
        channels = [.. Enumerable.Range(0, topology.AreaCount + topology.Tails.Length).Select(_ => new Channel(steps))];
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

    /// <summary>The capacity of each channel with every machine in its best state, as far as it is the same in every step.</summary>
    public double[] Constant() => Array.ConvertAll(channels, channel => channel.Constant);

    /// <summary>What profiles and maintenance add to that in each step.</summary>
    public (int Channel, double[] Series)[] Changing() =>
    [
        .. channels.Index().Where(at => at.Item.Series is not null).Select(at => (at.Index, at.Item.Series!)),
        .. maintained.Select(at => (at.Key, at.Value)),
    ];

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
            channels[loss.Channel].Add(loss.Mw[1], equipment.Count);
        Add(equipment, losses[0].Mw[1], new(equipment.Kind, equipment.Name, [1 - down, down], losses)
        {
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
        channels[area].Add(new(mw[0], profile), unit.Count);
        ChannelLoss loss = new(area, Array.ConvertAll(mw, available => new Varying(mw[0] - available, profile)));
        Add(unit, new(mw[0], profile), new(unit.Kind, unit.Name, Array.ConvertAll(order, state => states.Probabilities[state]), loss)
        {
            Rate = states.Chain is { } chain ? (from, to) => chain.Rate(order[from], order[to]) : null,
        });
    }

    /// <summary>Adds the machines that can lose anything. Each with planned outages is a component of its own.</summary>
    private void Add(Equipment equipment, Varying bestMw, Component machine)
    {
        bool matters = equipment.CanLose
            && machine.Losses.Any(loss => loss.Mw[^1].Max > 0);
        ILookup<int, (int From, int To)> planned = ((equipment as GeneratingUnit)?.PlannedOutages ?? [])
            .ToLookup(outage => outage.Copy - 1, outage => outage.Steps(timeline!));
        if (matters && planned.Count < equipment.Count)
            found.Add(machine with { Copies = [.. Enumerable.Range(0, equipment.Count).Where(copy => !planned.Contains(copy))] });
        foreach (IGrouping<int, (int From, int To)> copy in planned)
        {
            if (!maintained.TryGetValue(machine.Losses[0].Channel, out double[]? series))
                maintained[machine.Losses[0].Channel] = series = new double[steps];
            foreach (int step in copy.SelectMany(stretch => Enumerable.Range(stretch.From, stretch.To - stretch.From)))
                series[step] -= Milliwatts.Of(bestMw, step);
            if (matters)
                found.Add(machine with { Copies = [copy.Key], Planned = [.. copy] });
        }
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
