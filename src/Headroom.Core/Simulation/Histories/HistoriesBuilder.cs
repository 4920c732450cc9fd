namespace Headroom;

/// <summary>Gives each machine the kind of history that its outage data calls for, and numbers the losses.</summary>
internal sealed class HistoriesBuilder(long seed, Timeline timeline)
{
    private readonly List<TwoStateHistory> twoState = [];
    private readonly List<History> others = [];
    private readonly List<Loss> losses = [];
    private readonly List<(int From, int To, int Loss)> planned = [];
    private readonly Dictionary<int, (int From, int To)[]> stretchesOfLoss = [];

    /// <summary>About how many outages all machines together have in a step.</summary>
    public double OutagesPerStep { get; private set; }

    /// <summary>About how many cycles in a step must be drawn in continuous time, seen or not.</summary>
    public double RenewalsPerStep { get; private set; }

    public int LossCount => losses.Count;

    public Loss[] Losses() => [.. losses];

    public Histories Build() => new(
        [.. twoState],
        [.. others],
        planned.Count == 0 ? null : new([.. planned], [.. losses.Select((_, loss) => stretchesOfLoss.GetValueOrDefault(loss))]));

    /// <summary>Adds a machine that takes <paramref name="loss"/> while it is down.</summary>
    public void Add(Equipment equipment, int copy, Loss loss)
    {
        OutageModel outage = equipment.Outage;
        if (!outage.CanFail || loss.Mw.Max == 0)
            return;
        ulong key = RandomStream.KeyOf(seed, equipment.Kind, equipment.Name, copy);
        StepChances chances = outage.ChancesPerStep(timeline.StepHours);
        (double failure, double repair) = (chances.Failure.Max, chances.Repair.Max);
        OutagesPerStep += failure + repair > 0 ? failure * repair / (failure + repair) : 0;
        if (RenewalHistory.IsNeeded(outage, timeline.StepHours))
        {
            others.Add(new RenewalHistory(key, outage, timeline, Number(loss)));
            RenewalsPerStep += timeline.StepHours / (outage.MeanTimeToFailure + outage.MeanTimeToRepair)!.Value;
        }
        else if (outage.VariesWithTime)
        {
            others.Add(new VaryingHistory(key, outage.ForcedOutageRate, chances, timeline.StepCount, Number(loss)));
        }
        else
        {
            twoState.Add(new(key, outage.ForcedOutageRate, failure, repair, Number(loss)));
        }
    }

    /// <summary>Adds a chain that takes a loss in each of its states. Chains of one kind, name and copy move together.</summary>
    public void Add(string kind, string name, int copy, StepChain chain, IEnumerable<Loss> lossOfState)
    {
        OutagesPerStep += chain.MovesPerStep;
        int[] numbers = [.. lossOfState.Select(loss => loss.Mw.Max == 0 ? History.NoLoss : Number(loss))];
        others.Add(new ChainHistory(RandomStream.KeyOf(seed, kind, name, copy), chain, numbers));
    }

    /// <summary>Adds the maintenance of the machine whose losses are those from <paramref name="firstLoss"/> on.</summary>
    public void Add(IEnumerable<PlannedOutage> outages, int firstLoss, Loss whole)
    {
        (int From, int To)[] stretches = [.. outages.Select(outage => outage.Steps(timeline)).Where(steps => steps.From < steps.To)];
        if (stretches.Length == 0)
            return;
        for (int loss = firstLoss; loss < losses.Count; loss++)
            stretchesOfLoss[loss] = stretches;
        int number = Number(whole);
        planned.AddRange(stretches.Select(steps => (steps.From, steps.To, number)));
    }

    private int Number(Loss loss)
    {
        losses.Add(loss);
        return losses.Count - 1;
    }
}
