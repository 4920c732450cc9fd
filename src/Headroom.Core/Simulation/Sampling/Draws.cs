using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Headroom;

/// <summary>
/// Gives each sample of a block a uniform number from one stream. Most machines are in their best state for any but a
/// low number, so those above a reach need not be listed. Each is listed with the place of its sample in the block.
/// </summary>
internal sealed class Draws(int largestBlock)
{
    private readonly int[] unshuffled = [.. Enumerable.Range(0, largestBlock)];
    private readonly int[] swapped = new int[largestBlock];
    private readonly ulong[] leading = new ulong[largestBlock / 8 + 10];

    public int[] Places { get; } = new int[largestBlock];

    public double[] Uniforms { get; } = new double[largestBlock];

    /// <summary>
    /// Each number depends on the key and its sample alone. One random word gives the leading bytes of eight samples'
    /// numbers, and the rest is drawn only where that byte is within reach. Returns how many were listed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Independent(ulong key, long firstSample, int size, double reach)
    {
        (ulong[] words, int[] places, double[] uniforms) = (leading, Places, Uniforms);
        int skipped = (int)(firstSample & 7), count = 0;
        for (int word = 0; 8 * word < skipped + size; word++)
            words[word] = RandomStream.KeyOf(key, (firstSample >> 3) + word);

        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(words.AsSpan())[skipped..];
        Vector128<byte> most = Vector128.Create((byte)Math.Min(255, 256 * reach));
        for (int start = 0; start < size; start += 64)
        {
            ulong within = 0;
            for (int at = 0; at < 64; at += 16)
            {
                Vector128<byte> passes = Vector128.LessThanOrEqual(Vector128.Create(bytes[(start + at)..]), most);
                within |= (ulong)passes.ExtractMostSignificantBits() << at;
            }

            for (within &= ulong.MaxValue >> Math.Max(0, start + 64 - size); within != 0; within &= within - 1)
                places[count++] = start + BitOperations.TrailingZeroCount(within);
        }

        ulong restKey = RandomStream.Mix(~key);
        for (int i = 0; i < count; i++)
        {
            ulong rest = RandomStream.KeyOf(restKey, firstSample + places[i]);
            uniforms[i] = RandomStream.Uniform(((ulong)bytes[places[i]] << 56) | (rest >> 8));
        }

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
