using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>The histories of every machine that can fail. Each thread draws from a copy of its own.</summary>
internal sealed class Histories(TwoStateHistory[] twoState, History[] others, MaintenancePlan? maintenance)
{
    public int Count => twoState.Length + others.Length;

    public Histories Copy() => new([.. twoState], Array.ConvertAll(others, history => history.Copy()), maintenance);

    /// <summary>Fills the log with a sample's outages in a window of steps. The windows come in order, from step 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(long sample, int from, int to, OutageLog log)
    {
        log.Open(from, to);
        foreach (ref TwoStateHistory history in twoState.AsSpan())
            history.Draw(sample, log);
        foreach (History history in others)
            history.Draw(sample, log);
        maintenance?.Apply(log);
    }
}
