namespace Headroom.Tests;

public sealed class MarkovChainTests
{
    [Theory]
    [InlineData(0.01, 0.2, 1)]
    [InlineData(1e-9, 5, 0.25)]
    [InlineData(3000, 1e6, 24)]
    [InlineData(0.5, 0.5, 0)]
    public void Two_states_follow_the_closed_form(double failure, double repair, double time)
    {
        MarkovChain chain = new(["up", "down"], [("up", "down", failure), ("down", "up", repair)]);
        double steady = failure / (failure + repair), down = steady * (1 - Math.Exp(-(failure + repair) * time));
        Assert.Equal(steady, chain.SteadyState()[1], 1e-14 * steady);
        Assert.Equal(down, chain.TransitionMatrix(time)[0][1], 1e-12 * down);
    }

    [Fact]
    public void The_steady_state_of_any_graph_balances_its_flows_and_survives_a_step()
    {
        for (int seed = 0; seed < 50; seed++)
        {
            Random random = new(seed);
            int[] all = [.. Enumerable.Range(0, random.Next(2, 9))];
            MarkovChain chain = new(
                [.. all.Select(state => $"S{state}")],
                [
                    .. from state in all
                       from other in all
                       where other == (state + 1) % all.Length || (other != state && random.Next(3) == 0)
                       select ($"S{state}", $"S{other}", Math.Pow(10, 2 - 8 * random.NextDouble())),
                ]);
            chain.RequireConnected();
            double[] steady = chain.SteadyState();
            double[][] step = chain.TransitionMatrix(1.5);
            Assert.Equal(1, steady.Sum(), 1e-14);
            foreach (int state in all)
            {
                Assert.Equal(1, all.Sum(other => steady[other] * chain.Rate(other, state)) / (steady[state] * chain.DepartureRate(state)), 1e-12);
                Assert.Equal(1, all.Sum(other => steady[other] * step[other][state]) / steady[state], 1e-10);
            }
        }
    }

    [Fact]
    public void Transitions_between_the_same_states_add_up() =>
        Assert.Equal(3, new MarkovChain(["a", "b"], [("a", "b", 1), ("a", "b", 2)]).Rate(0, 1));

    [Theory]
    [InlineData("a", "b", 1, "from 'b' to 'a'")]
    [InlineData("b", "a", 1, "from 'a' to 'b'")]
    [InlineData("a", "a", 1, "to itself")]
    [InlineData("a", "c", 1, "'c'")]
    [InlineData("a", "b", double.NaN, "NaN")]
    public void A_bad_chain_is_refused(string from, string to, double rate, string says) => Assert.Contains(
        says, Assert.Throws<HeadroomException>(() => new MarkovChain(["a", "b"], [(from, to, rate)]).RequireConnected()).Message);
}
