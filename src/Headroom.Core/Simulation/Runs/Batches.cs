namespace Headroom;

/// <summary>
/// How the samples of a run are cut into independent batches, whose means give the standard error. Independent
/// samples are batches of one.
/// </summary>
/// <param name="Count">How many batches there are.</param>
/// <param name="Size">The samples in a batch.</param>
/// <param name="Larger">How many of the first batches hold one more, which makes the total exact.</param>
internal readonly record struct Batches(long Count, long Size, long Larger)
{
    /// <summary>With fewer batches the standard error is itself too uncertain for a normal interval.</summary>
    public const int Fewest = 100;

    /// <summary>Batches that are as large as allowed while there are enough of them.</summary>
    public static Batches Of(long samples, int largest)
    {
        long size = Math.Clamp(samples / Fewest, 1, largest), count = (samples + size - 1) / size;
        return new(count, samples / count, samples % count);
    }

    /// <summary>The samples in the first so many batches.</summary>
    public long SamplesIn(long batches) => batches * Size + Math.Min(batches, Larger);
}
