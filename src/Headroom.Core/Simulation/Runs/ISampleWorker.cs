namespace Headroom;

/// <summary>Draws samples on one thread into tallies of its own.</summary>
internal interface ISampleWorker
{
    /// <summary>The main sums of the samples that this worker has drawn.</summary>
    ConvergenceTally Convergence { get; }

    /// <summary>Draws the samples numbered from <paramref name="from"/> up to <paramref name="to"/> within the run.</summary>
    void Draw(long from, long to);
}
