namespace Headroom;

/// <summary>The sums over samples of the steps that were marginal, and of those that were marginal or short.</summary>
internal sealed class WellBeingTally
{
    private Moments marginal, unhealthy;

    public void Add(int marginalSteps, int unhealthySteps)
    {
        marginal.Add(marginalSteps);
        unhealthy.Add(unhealthySteps);
    }

    public void Pass(TallyStream stream)
    {
        stream.Pass(ref marginal);
        stream.Pass(ref unhealthy);
    }

    public Indices AddTo(Indices indices, int steps, long samples)
    {
        Estimate notHealthy = unhealthy.Mean(samples).Times(1.0 / steps);
        return indices with
        {
            HealthyProbability = new(1 - notHealthy.Value, notHealthy.StandardError),
            MarginalProbability = marginal.Mean(samples).Times(1.0 / steps),
        };
    }
}
