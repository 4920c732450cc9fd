using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Gives each sample of a block a uniform number from one stream. Most machines are in their best state for any but a
/// low number, so those above a reach need not be listed. Each is listed with the place of its sample in the block.
/// </summary>
internal sealed class Draws(int largestBlock)
{
    private readonly int[] unshuffled = [.. Enumerable.Range(0, largestBlock)];
    private readonly int[] swapped = new int[largestBlock];

    public int[] Places { get; } = new int[largestBlock];

    public double[] Uniforms { get; } = new double[largestBlock];

    /// <summary>Each number depends on the key and its sample alone. Returns how many were listed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Independent(ulong key, long firstSample, int size, double reach)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, Places.Length);

        // The bound errs on the high side, by more than the bits that a uniform number drops.
        ulong most = reach > 0.999 ? ulong.MaxValue : (ulong)Math.ScaleB(reach, 64) + (1 << 13);
        ulong position = key + (ulong)firstSample * RandomStream.Gamma;
        int[] places = Places;
        int count = 0;
        for (int place = 0; place < size; place++, position += RandomStream.Gamma)
        {
            Lanes.At(places, count) = place;
            count += RandomStream.Mix(position) <= most ? 1 : 0;
        }

        for (int i = 0; i < count; i++)
            Uniforms[i] = RandomStream.Uniform(RandomStream.KeyOf(key, firstSample + places[i]));
        return count;
    }

    /// <summary>
    /// One number from each of <paramref name="size"/> equal strata, dealt to the samples at random (McKay, Beckman and
    /// Conover, 1979). The shuffle stops after the last stratum within reach. Returns how many were listed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Stratified(ulong key, long firstSample, int size, double reach)
    {
        ulong position = RandomStream.KeyOf(key, firstSample);
        (int[] deck, int[] picks, int[] places, double[] uniforms) = (unshuffled, swapped, Places, Uniforms);
        int count = Math.Min(size, (int)(reach * size) + 1);
        for (int stratum = 0; stratum < count; stratum++)
        {
            int pick = stratum + (int)((RandomStream.Mix(position += RandomStream.Gamma) >> 16) * (ulong)(size - stratum) >> 48);
            (places[stratum], deck[pick], picks[stratum]) = (deck[pick], deck[stratum], pick);
            uniforms[stratum] = (stratum + RandomStream.Uniform(RandomStream.Mix(position += RandomStream.Gamma))) / size;
        }

        // The next stream must find the deck as this one did, or adding a unit would change the draws of others.
        foreach (int pick in picks.AsSpan(0, count))
            deck[pick] = pick;
        return count;
    }
}
