namespace Headroom;

/// <summary>What the ties between two areas do in the steps in which the system is short.</summary>
internal sealed class InterfaceTally
{
    private RatioTally share, bottleneckFlow, shortFlow;

    // The period under way.
    private int bottleneckSteps;
    private double bottleneckMilliwatts, milliwatts;

    public void AddStep(double flow, bool isBottleneck)
    {
        milliwatts += flow;
        if (isBottleneck)
            (bottleneckSteps, bottleneckMilliwatts) = (bottleneckSteps + 1, bottleneckMilliwatts + flow);
    }

    public void ClosePeriod(int shortSteps)
    {
        share.Add(bottleneckSteps, shortSteps);
        bottleneckFlow.Add(bottleneckMilliwatts / Milliwatts.PerMw, bottleneckSteps);
        shortFlow.Add(milliwatts / Milliwatts.PerMw, shortSteps);
        (bottleneckSteps, bottleneckMilliwatts, milliwatts) = (0, 0, 0);
    }

    public void Pass(TallyStream stream)
    {
        share.Pass(stream);
        bottleneckFlow.Pass(stream);
        shortFlow.Pass(stream);
    }

    public InterfaceUse ToUse(string from, string to, long samples) =>
        new(from, to, share.Ratio(samples), bottleneckFlow.Ratio(samples), shortFlow.Ratio(samples));
}
