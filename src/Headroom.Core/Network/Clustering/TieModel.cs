namespace Headroom;

/// <summary>A joint capacity of the ties between two areas. Its rates are null unless every tie's are known.</summary>
/// <param name="ForwardMw">What they carry from the area whose name comes first.</param>
/// <param name="ReverseMw">What they carry the other way.</param>
/// <param name="Probability">The probability of the state.</param>
/// <param name="UpRatePerDay">The equivalent rate of departure to more capacity.</param>
/// <param name="DownRatePerDay">That to less.</param>
internal sealed record TieState(double ForwardMw, double ReverseMw, double Probability, double? UpRatePerDay, double? DownRatePerDay);

/// <summary>All the ties between two areas as one of many states (Jirutitijaroen, 2007, section 3.2.2), the best first.</summary>
internal sealed record TieModel(string From, string To, IReadOnlyList<TieState> States)
{
    private const int MostWork = 2_000_000;

    /// <summary>One for each pair of areas. Ties that change with time have no steady states, and are left out.</summary>
    public static IReadOnlyList<TieModel> Of(PowerSystem system, Action<string> warn)
    {
        ILookup<bool, Tie> steady = system.Ties.Where(tie => tie.Count > 0 && tie.Figures.Any(mw => mw.Max > 0))
            .ToLookup(tie => !tie.Outage.VariesWithTime && tie.Figures.All(mw => mw.IsConstant));
        if (steady[false].FirstOrDefault() is { } varying)
            warn($"The tie models leave out ties that change with time, such as '{varying.Name}'.");
        return
        [
            .. steady[true]
                .GroupBy(tie => (From: system.AreaIndex(tie.From), To: system.AreaIndex(tie.To)) is var ends && ends.From < ends.To
                    ? ends
                    : (From: ends.To, To: ends.From))
                .OrderBy(link => link.Key)
                .Select(link => Join(system.Load.Areas[link.Key.From], system.Load.Areas[link.Key.To], [.. link])),
        ];
    }

    /// <summary>Adds one line at a time. A state's frequencies of departure add up as its probability does.</summary>
    private static TieModel Join(string from, string to, Tie[] ties)
    {
        Dictionary<(double Forward, double Reverse), (double Probability, double Up, double Down)> states = new() { [(0, 0)] = (1, 0, 0) };
        int work = 0;
        foreach (Tie tie in ties.SelectMany(tie => Enumerable.Repeat(tie, tie.Count)))
        {
            Require.That((work += states.Count) <= MostWork, $"The ties between '{from}' and '{to}' have too many joint states to list.");
            (double forward, double reverse) = (Milliwatts.Of(tie.CapacityMw, 0), Milliwatts.Of(tie.ReverseCapacityMw, 0));
            (forward, reverse) = tie.From == from ? (forward, reverse) : (reverse, forward);
            double down = tie.Outage.ForcedOutageRate;
            double frequency = 24 / (tie.Outage.MeanTimeToFailure + tie.Outage.MeanTimeToRepair) ?? 0;
            var before = states;
            states = [];
            foreach ((var mw, (double probability, double rising, double falling)) in before)
            {
                Add((mw.Forward + forward, mw.Reverse + reverse), 1 - down, 0, frequency);
                Add(mw, down, frequency, 0);

                void Add((double, double) key, double share, double repairs, double failures)
                {
                    var sum = states.GetValueOrDefault(key);
                    if (probability * share > 0)
                    {
                        states[key] = (
                            sum.Probability + probability * share,
                            sum.Up + rising * share + probability * repairs,
                            sum.Down + falling * share + probability * failures);
                    }
                }
            }
        }

        bool hasRates = ties.All(tie => tie.Outage.ForcedOutageRate is 0 or 1 || tie.Outage.MeanTimeToRepair is not null);
        return new(from, to, [.. states.OrderByDescending(state => state.Key).Select(state => new TieState(
            state.Key.Forward / Milliwatts.PerMw,
            state.Key.Reverse / Milliwatts.PerMw,
            state.Value.Probability,
            hasRates ? state.Value.Up / state.Value.Probability : null,
            hasRates ? state.Value.Down / state.Value.Probability : null))]);
    }
}
