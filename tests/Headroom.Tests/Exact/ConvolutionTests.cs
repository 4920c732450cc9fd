namespace Headroom.Tests;

public sealed class ConvolutionTests
{
    /// <summary>The twin has no vectors, so agreeing with it to the bit means the same digits for any width of vector.</summary>
    [Fact]
    public void The_vector_loop_gives_the_bits_of_a_plain_one()
    {
        Convolution reused = new();
        for (int seed = 0; seed < 40; seed++)
        {
            Random random = new(seed);
            CapacityStates Machine(int mw, double down) => mw > 2 && mw % 3 == 0
                ? new([0, 2, mw], [down, 0.125, 0.875 - down], 2)
                : new([0, mw], [down, 1 - down], 3);
            CapacityStates[] machines =
                [Machine(1, 0.1), .. Enumerable.Range(0, 60).Select(_ => Machine(random.Next(1, 40), 0.4 * random.NextDouble()))];
            TablePlan plan = TablePlan.For(machines, TableBudget.Default);
            plan = seed % 2 == 0 ? plan : plan.WithoutRemoteRows();
            Assert.Equal(TableForm.Dense, plan.Form);

            double[] byOutage = [1];
            foreach (CapacityStates machine in plan.Machines.SelectMany(machine => Enumerable.Repeat(machine, machine.Count)))
                byOutage = Added(byOutage, machine, plan.Floor);
            var expected = Enumerable.Reverse(byOutage)
                .Select((probability, mw) => ((double)mw, probability)).Where(row => row.probability > 0);
            CapacityRows rows = reused.Run(plan, Rounding.Shared, CancellationToken.None);
            Assert.True(expected.SequenceEqual(rows.Mw.ToArray().Zip(rows.Probability.ToArray())), $"seed {seed}");
        }
    }

    [Theory]
    [InlineData(2000, 1, "Dense")]
    [InlineData(12, 6, "Sparse")]
    [InlineData(12, 15, "Sparse")]
    [InlineData(200, 6, "Rounded")]
    public void Capacities_are_rounded_only_where_no_exact_table_is_affordable(int units, int decimals, string form)
    {
        Random random = new(1);
        var machines = Enumerable.Range(0, units)
            .Select(_ => new CapacityStates([0, Math.Round(900 * random.NextDouble(), decimals)], [0.1, 0.9], 1));
        Assert.Equal(form, TablePlan.For(machines, TableBudget.Default).Form.ToString());
    }

    private static double[] Added(double[] byOutage, CapacityStates machine, double floor)
    {
        double[] result = new double[byOutage.Length + (int)machine.SpanMw];
        int last = machine.Mw.Length - 1;
        foreach (int state in Enumerable.Range(0, last).Prepend(last))
        {
            for (int outage = 0; outage < byOutage.Length; outage++)
                result[outage + (int)(machine.Mw[last] - machine.Mw[state])] += machine.Probability[state] * byOutage[outage];
        }

        return Array.ConvertAll(result, probability => probability < floor ? 0 : probability);
    }
}
