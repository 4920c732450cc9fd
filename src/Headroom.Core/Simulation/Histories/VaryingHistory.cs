namespace Headroom;

/// <summary>
/// The history of a machine whose chances of failure and repair change from step to step, by thinning (Lewis and
/// Shedler, 1979): changes are proposed at the greatest chance and kept in proportion to the step's own.
/// </summary>
internal sealed class VaryingHistory(ulong machineKey, double downAtStart, StepChances chances, int steps, int loss)
    : History(machineKey)
{
    private readonly float upScale = StayDraws.Scale(chances.Failure.Max);
    private readonly float downScale = StayDraws.Scale(chances.Repair.Max);
    private RandomStream random;
    private bool down;

    protected override void Restart(ulong key) => (random, down) = (new(key), RandomStream.Uniform(key) < downAtStart);

    protected override (int End, int Loss) NextStay(int from)
    {
        (Varying chance, float scale, int lost) = down ? (chances.Repair, downScale, loss) : (chances.Failure, upScale, NoLoss);
        int step = from;
        do
            step += 1 + (int)Math.Min(-Math.Log(random.NextUniform()) * scale, StayDraws.Longest);
        while (step < steps && random.NextUniform() * chance.Max >= chance.At(step));
        down = !down;
        return (step, lost);
    }
}
