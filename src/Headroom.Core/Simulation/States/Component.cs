using System.Numerics;
using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>What a machine takes from one channel of a <see cref="StateModel"/> in each of its states.</summary>
internal readonly record struct ChannelLoss(int Channel, Varying[] Mw);

/// <summary>
/// Identical machines that change state independently. States run from the best, which loses nothing, to the worst.
/// </summary>
internal sealed record Component
{
    private readonly double[] fromWorst;

    /// <summary>Where each of a power of two of equal parts of the probability begins; it shortens the search of a table.</summary>
    private readonly int[] guide;

    public Component(string kind, string name, double[] probability, params ChannelLoss[] losses)
    {
        (Kind, Name, Probability, Losses) = (kind, name, probability, losses);
        fromWorst = Cumulative.Of(Enumerable.Reverse(probability));
        int parts = (int)BitOperations.RoundUpToPowerOf2((uint)probability.Length);
        guide = [.. Enumerable.Range(0, parts + 1).Select(part => Cumulative.Find(fromWorst, (double)part / parts))];
    }

    /// <summary>With <see cref="Name"/> and the copy, the key of a machine's random stream.</summary>
    public string Kind { get; }

    public string Name { get; }

    /// <summary>Which of the equipment's machines these are, from 0.</summary>
    public int[] Copies { get; init; } = [0];

    public int Count => Copies.Length;

    /// <summary>The stretches of steps in which they are out for maintenance, and so have nothing to lose.</summary>
    public (int From, int To)[] Planned { get; init; } = [];

    /// <summary>The probability of each state, unless <see cref="DownByStep"/> is set.</summary>
    public double[] Probability { get; }

    /// <summary>One for a unit, and one each way for a tie.</summary>
    public ChannelLoss[] Losses { get; }

    /// <summary>For two states whose probabilities change with time, that of the worse one in each step.</summary>
    public double[]? DownByStep { get; init; }

    /// <summary>The rate per hour from one state to another; null where the data does not give it.</summary>
    public Func<int, int, double>? Rate { get; init; }

    /// <summary>Whether its states have the same probabilities and the same losses in every step.</summary>
    public bool IsSteady => DownByStep is null && Planned.Length == 0 && Losses.All(loss => loss.Mw[^1].IsConstant);

    /// <summary>The greatest probability, in any step, of not being in the best state.</summary>
    public double Reach => DownByStep?.Max() ?? fromWorst[^2];

    /// <summary>The key of each machine's random stream.</summary>
    public ulong[] Keys(long seed) => [.. Copies.Select(copy => RandomStream.KeyOf(seed, Kind, Name, copy))];

    /// <summary>The state that a uniform number stands for in a step: the lower the number, the worse the state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StateAt(double uniform, int step)
    {
        if (Probability.Length == 2)
            return uniform < (DownByStep?[step] ?? Probability[1]) ? 1 : 0;
        int part = Math.Min(double.ConvertToIntegerNative<int>(uniform * (guide.Length - 1)), guide.Length - 2), first = guide[part];
        return Probability.Length - 1 - first - Cumulative.Find(fromWorst.AsSpan(first, guide[part + 1] - first + 2), uniform);
    }

    /// <summary>Takes from each channel what so many machines in a state lose in a step; a negative count gives it back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(Span<double> capacity, int state, int step, int machines = 1)
    {
        foreach ((int from, int to) in Planned)
        {
            if (step >= from && step < to)
                return;
        }

        foreach (ChannelLoss loss in Losses)
        {
            ref readonly Varying mw = ref loss.Mw[state];
            capacity[loss.Channel] -= machines * (mw.Profile is null ? Milliwatts.Of(mw.Nominal) : Milliwatts.Of(mw, step));
        }
    }

    /// <summary>The same for the most that they lose in any step.</summary>
    public void TakeMost(Span<double> capacity, int state, int machines = 1)
    {
        foreach (ChannelLoss loss in Losses)
            capacity[loss.Channel] -= machines * Milliwatts.Most(loss.Mw[state]);
    }
}
