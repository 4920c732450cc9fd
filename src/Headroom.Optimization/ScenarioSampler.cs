using System.Runtime.CompilerServices;

namespace Headroom.Optimization;

/// <summary>
/// Draws batches of states that are independent of each other, and of those that assess the plan afterwards. As in
/// Jirutitijaroen (2007, section 6.3.3), an area's units are drawn as one, from their outage table.
/// </summary>
internal sealed class ScenarioSampler
{
    private readonly TwoStageProgram program;
    private readonly bool stratified;
    private readonly int size;
    private readonly StateBlock block;
    private readonly Draws draws;
    private readonly RatedGroup[] rated;
    private readonly ulong[] ratedKeys;
    private readonly List<(Component Machine, ulong Key, int Variable, double[] Outages, double[] Departure)> offered = [];
    private readonly double[] rates, loadRates;
    private readonly int[] keptAt;
    private long next = ShortStates.FirstOfSearch;

    public ScenarioSampler(TwoStageProgram program, bool stratified)
    {
        (this.program, this.stratified) = (program, stratified);
        (StateModel model, long seed) = (program.Model, program.Problem.Seed);
        CancellationToken cancellation = program.Problem.Cancellation;
        rated = program.WeighsDurations ? RatedGroup.Of(model.Components, cancellation) : [];
        ratedKeys = RatedGroup.Keys(rated, seed);
        model = program.WeighsDurations ? model with { Components = [] } : AreaTables.Pool(model, cancellation);
        int levels = program.WeighsDurations ? ((LoadLevels)model.System.Load).Count : 0;
        loadRates = [.. Enumerable.Range(0, levels).Select(level => DurationCost.LoadRate(model.System, level))];
        size = Math.Clamp((1 << 20) / model.ChannelCount, 1, 10_000);
        (block, draws, rates, keptAt) = (new(model, seed, stratified, size), new(size), new double[size], new int[size]);
        foreach (Offer offer in program.Offers.Where(offer => offer.Machines is not null))
        {
            Component machine = offer.Machines!;
            Varying[] lost = machine.Losses[0].Mw;
            double[] outages = Array.ConvertAll(lost, mw => offer.AsOutages(mw.Nominal));
            double[] departure =
                [.. lost.Select((mw, from) => lost.Select((other, to) => other == mw ? 0 : machine.Rate!(from, to)).Sum())];
            offered.AddRange(offer.MachinesOf(offer.Most).Keys(seed)
                .Select((key, copy) => (machine, key, offer.First + copy / machine.Count, outages, departure)));
        }

        Effort = 40 + model.SolvingEffort + 10 * (rated.Length + offered.Count)
            + 5 * model.Components.Sum(machine => machine.Count);
        Room = Math.Min(ShortStates.RoomIn(program.Model), 10_000_000 / program.VariableCount);
    }

    /// <summary>Roughly the nanoseconds that a sample takes.</summary>
    public double Effort { get; }

    /// <summary>The most short states that a batch can hold.</summary>
    public int Room { get; }

    /// <summary>A new batch. If it is stratified, it is one Latin hypercube, or several where it is large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScenarioSet Draw(long samples)
    {
        ShortStates states = new(program.Problem);
        List<OfferState> drawn = [];
        for (long done = 0; done < samples; done += size, next += size)
        {
            program.Problem.Cancellation.ThrowIfCancellationRequested();
            int count = (int)Math.Min(size, samples - done), first = states.Count;
            DrawExisting(count);
            for (int place = 0; place < count; place++)
            {
                int before = states.Count;
                states.Offer(block.Capacity(place), new(block.Load(place), 0, 1.0 / samples, rates[place]));
                keptAt[place] = states.Count > before ? before - first : -1;
            }

            if (states.Count > Room)
            {
                double fitting = 0.9 * Room * (done + count) / states.Count;
                throw new HeadroomException(
                    Invariant($"A batch can keep {Room:N0} short states, and has more. Lower --saa-samples to {fitting:F0}."));
            }

            drawn.AddRange(DrawOffers(count, states.Count - first));
        }

        return new(states, [.. drawn]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawExisting(int count)
    {
        block.Draw(next, count);
        for (int place = 0; program.WeighsDurations && place < count; place++)
            rates[place] = loadRates[block.Load(place).Point];
        foreach (((Component table, double[] departure), ulong key) in rated.Zip(ratedKeys))
        {
            Deal(key, count);
            for (int i = 0; i < count; i++)
            {
                int state = table.StateAt(draws.Uniforms[i], 0);
                table.Take(block.Capacity(draws.Places[i]), state, 0);
                rates[draws.Places[i]] += departure[state];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private IEnumerable<OfferState> DrawOffers(int count, int kept)
    {
        double[][] lost = [.. Enumerable.Range(0, kept).Select(_ => new double[program.VariableCount])];
        double[] leaving = new double[kept];
        foreach ((Component machine, ulong key, int variable, double[] outages, double[] departure) in offered)
        {
            Deal(key, count);
            for (int i = 0; i < count; i++)
            {
                if (keptAt[draws.Places[i]] is not (>= 0 and var place))
                    continue;
                int state = machine.StateAt(draws.Uniforms[i], 0);
                lost[place][variable] += outages[state];
                leaving[place] += departure[state];
            }
        }

        return leaving.Zip(lost, (rate, outages) => new OfferState(1, rate, outages));
    }

    private int Deal(ulong key, int count) =>
        stratified ? draws.Stratified(key, next, count, 1) : draws.Independent(key, next, count, 1);
}
