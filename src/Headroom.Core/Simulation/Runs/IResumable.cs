namespace Headroom;

/// <summary>A method whose result follows from one <see cref="ITally"/>, so that it can be saved and cut into shards.</summary>
internal interface IResumable
{
    /// <summary>How the method would sample a system that it does not refuse.</summary>
    SamplePlan PlanSamples(PowerSystem system, CancellationToken cancellation);
}
