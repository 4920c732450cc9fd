namespace Headroom.Tests;

public class ShortestRoutesTests
{
    [Fact]
    public void Rerouting_keeps_each_import_and_leaves_no_shorter_way()
    {
        var shortened = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            var network = Balanced(new(seed));
            var (imports, crossings) = (Imports(network), Crossings(network));

            new ShortestRoutes(network).Reroute();

            Assert.Equal(imports, Imports(network));
            Assert.All(Arcs(network), arc => Assert.True(network.Flow(arc) <= network.Limit(arc)));
            Assert.False(HasSavingCycle(network), $"seed {seed}");
            shortened += Crossings(network) < crossings ? 1 : 0;
        }

        Assert.InRange(shortened, 50, 300);
    }

    private static FlowNetwork Balanced(Random random)
    {
        var count = random.Next(4, 16);
        LoadSeries load = new(
            new(1, TimeSpan.FromHours(1)), Enumerable.Range(0, count).ToDictionary(area => $"{area}", _ => new[] { 1.0 }));
        var ties = Enumerable.Range(0, 2 * count).Select(tie =>
            new Tie($"{tie}", $"{tie % count}", $"{(tie + random.Next(1, count)) % count}", 1));
        FlowNetwork network = new(new(new PowerSystem(load, ties)));
        foreach (var arc in Arcs(network))
            network.SetLimit(arc, random.Next(12));
        for (var area = 0; area < count; area++)
            network.SetMargin(area, random.Next(-15, 16));
        network.Balance();
        return network;
    }

    /// <summary>A flow is the cheapest if no cycle of changes to it saves a crossing; this is Floyd and Warshall's test.</summary>
    private static bool HasSavingCycle(FlowNetwork network)
    {
        var (tails, count) = (network.Topology.Tails, network.Need.Length);
        var cost = Enumerable.Range(0, count).Select(_ => Enumerable.Repeat(double.PositiveInfinity, count).ToArray()).ToArray();
        foreach (var arc in Arcs(network).Where(arc => !network.IsAtLimit(arc)))
            cost[tails[arc]][tails[arc ^ 1]] = network.Flow(arc) < 0 ? -1 : 1;
        for (var via = 0; via < count; via++)
        {
            foreach (var row in cost)
            {
                for (var to = 0; to < count; to++)
                    row[to] = Math.Min(row[to], row[via] + cost[via][to]);
            }
        }

        return Enumerable.Range(0, count).Any(area => cost[area][area] < 0);
    }

    private static IEnumerable<int> Arcs(FlowNetwork network) => Enumerable.Range(0, network.Topology.Tails.Length);

    private static double[] Imports(FlowNetwork network) => [.. network.Topology.Arriving.Select(arcs => arcs.Sum(network.Flow))];

    private static double Crossings(FlowNetwork network) => Arcs(network).Sum(arc => Math.Max(0, network.Flow(arc)));
}
