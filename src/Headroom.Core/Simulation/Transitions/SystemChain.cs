using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// All the machines of a <see cref="StateModel"/> as one chain in continuous time, whose state is how many machines of
/// each component are in each of its states. One for each thread.
/// </summary>
internal sealed class SystemChain
{
    private readonly StateModel model;
    private readonly Leaf[] leaves;
    private readonly int[] counts, changing;
    private readonly ulong[][] keys;
    private readonly RateTree rates;

    /// <summary>For each channel, minus what steady components have lost, and minus the most that all can have lost.</summary>
    private readonly double[] steadyChange, worstChange;

    public SystemChain(StateModel model, long seed)
    {
        this.model = model;
        leaves =
        [
            .. model.Components.SelectMany(component => Moves.Of(component.Probability.Length, component.Rate!)
                .Select((moves, state) => new Leaf(component, state, moves, component.IsSteady))),
        ];
        counts = new int[leaves.Length];
        changing = [.. Enumerable.Range(0, leaves.Length).Where(leaf => leaves[leaf] is { IsSteady: false, State: > 0 })];
        keys = Array.ConvertAll(model.Components, component => component.Keys(seed));
        rates = new(leaves.Length);
        (steadyChange, worstChange) = (new double[model.ChannelCount], new double[model.ChannelCount]);
    }

    /// <summary>The rate per hour at which any machine changes state.</summary>
    public double Rate => rates.Total;

    /// <summary>Draws each machine from its steady state.</summary>
    public void Begin(long sample)
    {
        Array.Clear(counts);
        Array.Clear(steadyChange);
        Array.Clear(worstChange);
        int first = 0;
        foreach ((int number, Component component) in model.Components.Index())
        {
            for (int state = 0; state < component.Probability.Length; state++)
                rates.Set(first + state, 0);
            foreach (ulong key in keys[number])
                Change(first + component.StateAt(RandomStream.Uniform(RandomStream.KeyOf(key, sample)), 0), 1);
            first += component.Probability.Length;
        }
    }

    /// <summary>Moves one machine, chosen in proportion to its rate of leaving its state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(ref RandomStream stream)
    {
        int from = rates.Pick(stream.NextUniform());
        Leaf leaf = leaves[from];
        int state = leaf.Component.Probability.Length == 2 ? 1 - leaf.State : leaf.Moves.Next(ref stream);
        Change(from, -1);
        Change(from - leaf.State + state, 1);
    }

    /// <summary>Whether each area's least margin covers the most that it can have lost, so that no step is short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsCoveredBy(double[] leastMargins)
    {
        for (int area = 0; area < leastMargins.Length; area++)
        {
            if (leastMargins[area] + worstChange[area] < 0)
                return false;
        }

        return true;
    }

    /// <summary>Sets each channel to its capacity in a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(Span<double> capacity, int step)
    {
        model.Fill(capacity, step);
        for (int channel = 0; channel < capacity.Length; channel++)
            capacity[channel] += steadyChange[channel];
        foreach (int leaf in changing)
        {
            if (counts[leaf] > 0)
                leaves[leaf].Component.Take(capacity, leaves[leaf].State, step, counts[leaf]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Change(int place, int machines)
    {
        Leaf leaf = leaves[place];
        rates.Set(place, (counts[place] += machines) * leaf.Moves.Rate);
        if (leaf.State == 0)
            return;
        leaf.Component.TakeMost(worstChange, leaf.State, machines);
        if (leaf.IsSteady)
            leaf.Component.Take(steadyChange, leaf.State, 0, machines);
    }

    private sealed record Leaf(Component Component, int State, Moves Moves, bool IsSteady);
}
