namespace Headroom.Tests;

public sealed class OutageModelTests
{
    [Fact]
    public void Mean_times_and_the_outage_rate_give_each_other()
    {
        Assert.Equal(0.02, OutageModel.FromMeanTimes(2940, 60).ForcedOutageRate, 1e-16);
        Assert.Equal(2940, OutageModel.FromForcedOutageRate(0.02, 60).MeanTimeToFailure!.Value, 1e-9);
        Assert.False(OutageModel.FromForcedOutageRate(0.02).HasChronology);
    }

    [Theory]
    [InlineData(2940, 60, 1)]
    [InlineData(10, 0.001, 24)]
    [InlineData(1e8, 1e6, 0.25)]
    public void Chances_per_step_are_those_of_the_continuous_chain(double up, double down, double hours)
    {
        StepChances chances = OutageModel.FromMeanTimes(up, down).ChancesPerStep(hours);
        double[][] matrix = new MarkovChain(["up", "down"], [("up", "down", 1 / up), ("down", "up", 1 / down)]).TransitionMatrix(hours);
        Assert.Equal(1, chances.Failure.At(0) / matrix[0][1], 1e-10);
        Assert.Equal(1, chances.Repair.At(0) / matrix[1][0], 1e-10);
    }

    [Fact]
    public void States_take_their_probabilities_from_their_transitions()
    {
        // Round a one-way ring, each state's share is its share of the time of a lap: 1, 2 and 5 hours.
        UnitStates states = UnitStates.FromTransitions([("c", 0), ("a", 10), ("b", 5)], [("a", "b", 1), ("b", "c", 0.5), ("c", "a", 0.2)]);
        Assert.Equal([10.0, 5, 0], states.AvailableMw);
        Assert.Equal([0.125, 0.25, 0.625], states.Probabilities.Select(probability => Math.Round(probability, 14)));
    }

    [Fact]
    public void Bad_outage_data_is_refused()
    {
        Assert.Throws<HeadroomException>(() => OutageModel.FromForcedOutageRate(1.5));
        Assert.Throws<HeadroomException>(() => OutageModel.FromForcedOutageRate(double.NaN));
        Assert.Throws<HeadroomException>(() => OutageModel.FromMeanTimes(100, 0));
        Assert.Throws<HeadroomException>(() => UnitStates.FromProbabilities([("up", 10, 0.9), ("down", 0, 0.09)]));
        Assert.Throws<HeadroomException>(() => UnitStates.FromTransitions([("up", 10), ("down", 0)], [("up", "down", 1)]));
    }
}
