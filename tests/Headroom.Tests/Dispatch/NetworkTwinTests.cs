using static Headroom.Tests.PlainIndices;

namespace Headroom.Tests;

public class NetworkTwinTests
{
    private const int Samples = 3;

    [Fact]
    public void The_screened_simulation_agrees_with_a_plain_dispatch_of_every_step()
    {
        var (mixed, windowed, settled) = (0, 0, 0);
        for (var seed = 0; seed < 60; seed++)
        {
            var system = new RandomNetwork(seed).Create();
            var plain = Enumerable.Range(0, Samples).Select(sample => new PlainDispatch(system, seed, sample).Run()).ToArray();

            var result = new SequentialSimulation { Samples = Samples, Seed = seed, Threads = 1 }.Assess(system);

            AssertStoredEnergy(plain, result);
            AssertShortfalls(plain, (LoadSeries)system.Load, result);
            var shortSteps = plain.SelectMany(x => x).Where(step => step.UnservedMw.Sum() > 0).ToArray();
            settled += result.Interfaces.Count(
                use => AssertUse(shortSteps, system.AreaIndex(use.From), system.AreaIndex(use.To), use));
            mixed += result.Indices.LossOfLoadProbability!.Value.Value is > 0 and < 0.5 ? 1 : 0;
            windowed += new SimulationModel(system, seed).WindowSteps < plain[0].Length ? 1 : 0;
        }

        Assert.True(
            mixed > 15 && windowed > 5 && settled > 15,
            $"{mixed} were short at times, {windowed} took several windows, and the rules settled {settled} bottlenecks");
    }

    private static void AssertShortfalls(PlainStep[][] plain, LoadSeries load, Assessment result)
    {
        double[][] Series(Func<double[], double> of) => [.. plain.Select(steps => steps.Select(x => of(x.UnservedMw)).ToArray())];

        var totals = Series(mw => mw.Sum());
        for (var step = 0; step < load.Timeline.StepCount; step++)
            AssertClose(totals.Average(mw => mw[step]), result.Steps!.UnservedMw[step]);
        AssertMatch(totals, load.TotalMw.ToArray(), load.Timeline, result.Indices);
        foreach (var (area, name) in load.Areas.Index())
            AssertMatch(Series(mw => mw[area]), load.AreaMw(area).ToArray(), load.Timeline, result.Areas[name]);
    }

    private static void AssertStoredEnergy(PlainStep[][] plain, Assessment result)
    {
        Assert.Equal(plain[0][0].Stored.Select(x => x.Name).Distinct(), result.StoredEnergy.Select(x => x.Store));
        foreach (var (name, means) in result.StoredEnergy)
        {
            foreach (var (step, mwh) in means.Index())
                AssertClose(plain.Average(steps => steps[step].Stored.Sum(x => x.Name == name ? x.Mwh : 0)), mwh);
        }
    }

    /// <summary>
    /// Where power has a choice of routes, the cuts give only a range for a flow. Returns whether they left no doubt
    /// about the steps in which the interface was a bottleneck, and there were some.
    /// </summary>
    private static bool AssertUse(PlainStep[] steps, int from, int to, InterfaceUse use)
    {
        Assert.Equal(steps.Length == 0, use.BottleneckShare is null);
        if (steps.Length == 0)
            return false;
        double Least(PlainStep step) => step.Network.LeastFlow(from, to);
        double Most(PlainStep step) => -step.Network.LeastFlow(to, from);
        static bool Blocks(PlainStep step, int tail, int head, double flow) =>
            step.UnservedMw[tail] == 0 && step.UnservedMw[head] > 0 && flow > step.Limits[tail, head] - 1e-7;

        var sure = steps.Where(step => Blocks(step, from, to, Least(step)) || Blocks(step, to, from, -Most(step))).ToArray();
        var possible = steps.Count(step => Blocks(step, from, to, Most(step)) || Blocks(step, to, from, -Least(step)));
        Assert.InRange(use.ShortFlowMw!.Value.Value, steps.Average(Least) - 1e-6, steps.Average(Most) + 1e-6);
        Assert.InRange(Math.Round(use.BottleneckShare!.Value.Value * steps.Length), sure.Length, possible);
        if (possible == 0 || sure.Length < possible)
            return false;
        AssertClose(sure.Average(Least), use.BottleneckFlowMw!.Value.Value);
        return true;
    }
}
