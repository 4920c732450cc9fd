namespace Headroom.Tests;

/// <summary>One step of small networks, against every assignment of whole megawatts to their ties.</summary>
public class BruteForceFlowTests
{
    [Fact]
    public void No_flow_leaves_less_unserved_or_shares_it_more_evenly_or_crosses_fewer_ties()
    {
        var (shared, routed) = (0, 0);
        for (var seed = 0; seed < 250; seed++)
        {
            var (system, margins) = Draw(new(seed));
            var result = Worked.Run(system);
            var unserved = system.Load.Areas.Select(area => result.Areas[area].Eue()).ToArray();
            Assert.Equal(new PlainDispatch(system, 1, 0).Run()[0].UnservedMw, unserved, Near);

            var all = AllFlows(system.Ties).Select(flows => (Flows: flows, Imports: Imports(system, flows))).ToArray();
            var outcomes = Array.ConvertAll(all, x => Unserved(margins, x.Imports));
            Assert.Equal(outcomes.Min(mw => mw.Sum()), unserved.Sum(), Near);
            if (unserved.Sum() == 0)
                continue;

            Assert.All(unserved.Zip(margins), x => Assert.True(x.First <= Math.Max(0, -x.Second), $"Seed {seed} overdraws."));
            var fractions = Fractions(unserved, margins);
            Assert.DoesNotContain(
                outcomes, mw => Near(mw.Sum(), unserved.Sum()) && IsMoreEven(Fractions(mw, margins), fractions));
            shared += fractions.Count(x => x is > 0 and < 1) > 1 ? 1 : 0;

            var reported = result.Interfaces.Select(use => use.ShortFlowMw!.Value.Value).ToArray();
            var imports = Imports(system, reported);
            Assert.Equal(unserved, Unserved(margins, imports), Near);
            AssertBottlenecks(system, result, unserved);
            var routes = all.Where(x => x.Imports.Zip(imports, Near).All(same => same))
                .Select(x => x.Flows.Sum(Math.Abs)).ToArray();
            Assert.All(routes, mw => Assert.True(reported.Sum(Math.Abs) < mw + 1e-6, $"Seed {seed} takes a detour."));
            routed += routes.Length > 1 ? 1 : 0;
        }

        Assert.True(shared > 40 && routed > 20, $"{shared} shared their help and {routed} had a choice of routes");
    }

    private static bool Near(double x, double y) => Math.Abs(x - y) < 1e-6;

    /// <summary>A system, with a tie for each interface in their order, and each area's margin on all that it owns.</summary>
    private static (PowerSystem System, double[] Margins) Draw(Random random)
    {
        var areas = "ABCDE"[..random.Next(3, 6)].Select(letter => $"{letter}").ToArray();
        var pairs = areas.SelectMany((from, index) => areas.Skip(index + 1).Select(to => (from, to))).ToArray();
        random.Shuffle(pairs);
        List<Equipment> equipment =
            [.. pairs.Take(5).Select(x => Worked.Line(x.from, x.to, random.Next(3)) with { ReverseCapacityMw = random.Next(4) })];
        var load = areas.ToDictionary(area => area, _ => new double[] { random.Next(9) });
        var margins = Array.ConvertAll(areas, area =>
        {
            var (unit, store, inflow) = (random.Next(6), random.Next(4), random.Next(3));
            equipment.Add(Worked.Firm(unit, area));
            equipment.Add(new Store(area, store, 0, 9) { Area = area, InitialFraction = 0.5, InflowMw = inflow });
            return unit + store - load[area][0];
        });
        return (new(new LoadSeries(new(1, TimeSpan.FromHours(1)), load), equipment), margins);
    }

    private static IEnumerable<double[]> AllFlows(IEnumerable<Tie> ties) => ties.Aggregate<Tie, IEnumerable<double[]>>(
        [[]],
        (partial, tie) => partial.SelectMany(
            _ => Enumerable.Range(0, (int)(tie.CapacityMw.Nominal + tie.ReverseCapacityMw.Nominal) + 1),
            double[] (flows, mw) => [.. flows, tie.CapacityMw.Nominal - mw]));

    private static double[] Imports(PowerSystem system, double[] flows)
    {
        var imports = new double[system.Load.Areas.Length];
        foreach (var (tie, mw) in system.Ties.Zip(flows))
        {
            imports[tie.To[0] - 'A'] += mw;
            imports[tie.From[0] - 'A'] -= mw;
        }

        return imports;
    }

    private static double[] Unserved(double[] margins, double[] imports) =>
        [.. margins.Zip(imports, (x, y) => Math.Max(0, -x - y))];

    private static double[] Fractions(double[] unserved, double[] margins) =>
        [.. unserved.Zip(margins, (mw, margin) => mw == 0 ? 0 : mw / Math.Max(0, -margin)).OrderDescending()];

    private static bool IsMoreEven(double[] these, double[] those) =>
        these.Zip(those, (x, y) => Near(x, y) ? 0 : x - y).FirstOrDefault(difference => difference != 0) < 0;

    private static void AssertBottlenecks(PowerSystem system, Assessment result, double[] unserved)
    {
        foreach (var (tie, use) in system.Ties.Zip(result.Interfaces))
        {
            var (flow, most, least) = (use.ShortFlowMw!.Value.Value, tie.CapacityMw.Nominal, -tie.ReverseCapacityMw.Nominal);
            var (fromIsShort, toIsShort) = (unserved[system.AreaIndex(tie.From)] > 0, unserved[system.AreaIndex(tie.To)] > 0);
            Assert.InRange(flow, least, most);
            var isFull = Near(flow, toIsShort ? most : least);
            Assert.Equal(isFull && fromIsShort != toIsShort ? 1 : 0, use.BottleneckShare!.Value.Value);
        }
    }
}
