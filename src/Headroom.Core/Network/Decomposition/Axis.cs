using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// One coordinate of the space of states: the milliwatts that some machines add to an area, or to each direction of a
/// link, in each of their joint states. States run from the worst to the best.
/// </summary>
internal sealed class Axis
{
    private readonly double[] before;
    private readonly double[][] moments;

    /// <summary>From states in any order, which may repeat. Those of no probability are kept.</summary>
    public Axis(int channel, bool isLink, IEnumerable<(double Forward, double Backward, double Probability)> states)
    {
        Dictionary<(double Forward, double Backward), double> merged = [];
        foreach ((double forward, double backward, double probability) in states)
            merged[(forward, backward)] = merged.GetValueOrDefault((forward, backward)) + probability;
        (double Forward, double Backward)[] keys = [.. merged.Keys];
        double[] probabilities = [.. merged.Values];
        Array.Sort(keys, probabilities);
        (Channel, Probability) = (channel, probabilities);
        double[] forwards = Array.ConvertAll(keys, key => key.Forward);
        Capacity = isLink ? [forwards, Array.ConvertAll(keys, key => key.Backward)] : [forwards];
        before = Cumulative.Of(probabilities);
        moments = Array.ConvertAll(Capacity, way => Cumulative.Of(way.Select((capacity, state) => capacity * probabilities[state])));
    }

    /// <summary>The area's channel, or the first of a link's two.</summary>
    public int Channel { get; }

    /// <summary>By direction, of which an area has one, and then by state.</summary>
    public double[][] Capacity { get; }

    public double[] Probability { get; }

    public int Length => Probability.Length;

    public bool IsLink => Capacity.Length == 2;

    /// <summary>Whether a better state is no worse in either direction, as decomposition needs.</summary>
    public bool IsOrdered => !IsLink || Enumerable.Range(1, Length - 1).All(state => Capacity[1][state - 1] <= Capacity[1][state]);

    public IEnumerable<(double Forward, double Backward, double Probability)> States =>
        Probability.Select((probability, state) => (Capacity[0][state], IsLink ? Capacity[1][state] : 0, probability));

    /// <summary>What one machine loses in a step, as capacities of 0 or less.</summary>
    public static Axis Of(Component machine, int step, double[] scratch)
    {
        int channel = ChannelOf(machine);
        bool isLink = machine.Losses.Length == 2;
        double[] probability = machine.DownByStep is { } down ? [1 - down[step], down[step]] : machine.Probability;
        return new(channel, isLink, Enumerable.Range(0, probability.Length).Where(state => probability[state] > 0).Select(state =>
        {
            scratch.AsSpan(channel, machine.Losses.Length).Clear();
            machine.Take(scratch, state, step);
            return (scratch[channel], isLink ? scratch[channel + 1] : 0, probability[state]);
        }));
    }

    public static int ChannelOf(Component machine) => machine.Losses.Min(loss => loss.Channel);

    /// <summary>The sum of two independent axes of one channel.</summary>
    public Axis Plus(Axis other)
    {
        var added = other.States.ToArray();
        return new(Channel, IsLink, States.SelectMany(
            _ => added, (a, b) => (a.Forward + b.Forward, a.Backward + b.Backward, a.Probability * b.Probability)));
    }

    /// <summary>The probability of the states from one to another, both included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Mass(int low, int high) => low == high ? Probability[low] : before[high + 1] - before[low];

    /// <summary>The mean, over a range of states, of the capacity by which one direction lies below that of a given state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double MeanBelow(int state, int direction, int low, int high)
    {
        int last = Math.Min(high, state - 1);
        if (last < low || Mass(low, high) is not (> 0 and var whole))
            return 0;
        double[] capacity = Capacity[direction];
        double mass = Mass(low, last), below = capacity[state] * mass - (moments[direction][last + 1] - moments[direction][low]);
        return Math.Clamp(below, mass * (capacity[state] - capacity[last]), mass * (capacity[state] - capacity[low])) / whole;
    }

    /// <summary>The state of a range with a given share of the range's probability below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Quantile(int low, int high, double share) => low == high
        ? low
        : Math.Min(high, low + Cumulative.Find(before.AsSpan(low, high - low + 2), before[low] + share * Mass(low, high)));

    /// <summary>The worst state of a range that lies no more than so much below its best in one direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Lowest(int low, int high, int direction, double slack)
    {
        double[] capacity = Capacity[direction];
        double least = capacity[high] - slack;
        while (low < high)
        {
            int middle = (low + high) >> 1;
            (low, high) = capacity[middle] >= least ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
