using System.Numerics;

namespace Headroom;

/// <summary>The history of a <see cref="StepChain"/>: a unit with derated states, or a load that moves between levels.</summary>
internal sealed class ChainHistory(ulong machineKey, StepChain chain, int[] lossOfState) : History(machineKey)
{
    private ulong key;
    private int state;
    private int drawn;
    private Vector<float> exponentials;
    private Vector<uint> choices;

    protected override void Restart(ulong key) => (this.key, state, drawn) = (key, chain.FirstState(RandomStream.Uniform(key)), 0);

    protected override (int End, int Loss) NextStay(int from)
    {
        int lane = drawn % Vector<int>.Count;
        if (lane == 0)
        {
            exponentials = StayDraws.Exponential(StayDraws.Bits(key, drawn, 0));
            choices = StayDraws.Bits(key, drawn, 1);
        }

        drawn++;
        int stay = 1 + (int)Math.Min(exponentials[lane] * chain.StayScale(state), StayDraws.Longest);
        int loss = lossOfState[state];
        state = chain.NextState(state, (choices[lane] + 0.5) / (1L << 32));
        return (from + stay, loss);
    }
}
