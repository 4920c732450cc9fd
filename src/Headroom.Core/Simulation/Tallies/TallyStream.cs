using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Headroom;

/// <summary>
/// Writes the sums that a tally passes to it, or adds to them those that were written. Threads, checkpoints and shards
/// are all joined this way, so none can miss a sum that another carries. A list of sums is stored as the distance to
/// each one that is not 0 and its value, and ends with a distance of 0.
/// </summary>
internal sealed class TallyStream
{
    private readonly BinaryWriter? writer;
    private readonly BinaryReader? reader;

    private TallyStream(BinaryWriter? writer, BinaryReader? reader) => (this.writer, this.reader) = (writer, reader);

    public static byte[] Write(ITally tally)
    {
        using MemoryStream bytes = new();
        using BinaryWriter writer = new(bytes);
        tally.Pass(new(writer, null));
        return bytes.ToArray();
    }

    /// <summary>Adds what <see cref="Write"/> gave for a tally of the same shape.</summary>
    /// <exception cref="InvalidDataException">The bytes do not fit the tally.</exception>
    public static void Add(byte[] written, ITally total)
    {
        using BinaryReader reader = new(new MemoryStream(written));
        total.Pass(new(null, reader));
        if (reader.BaseStream.Position != written.Length)
            throw new InvalidDataException();
    }

    /// <summary>Whether a part that a tally may lack follows. If so the tally passes it, creating it first if need be.</summary>
    public bool Has(bool isPresent)
    {
        writer?.Write(isPresent);
        return reader?.ReadBoolean() ?? isPresent;
    }

    public void Pass(ref Moments moments)
    {
        Pass(ref moments.Sum);
        Pass(ref moments.Squares);
    }

    public void Pass(ref ExactSum sum) => Pass(MemoryMarshal.Cast<UInt128, Int128>((Span<UInt128>)sum));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pass(Span<long> sums)
    {
        if (writer is null)
        {
            for (int place = -1; Advance(ref place, sums.Length);)
                sums[place] += reader!.Read7BitEncodedInt64();
            return;
        }

        for (int skipped; (skipped = sums.IndexOfAnyExcept(0)) >= 0; sums = sums[(skipped + 1)..])
        {
            writer.Write7BitEncodedInt(skipped + 1);
            writer.Write7BitEncodedInt64(sums[skipped]);
        }

        writer.Write7BitEncodedInt(0);
    }

    /// <summary>Each value is two halves, with its sign in the lowest bit, so that small ones of either sign are short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pass(Span<Int128> sums)
    {
        if (writer is null)
        {
            for (int place = -1; Advance(ref place, sums.Length);)
            {
                Int128 folded = new((ulong)reader!.Read7BitEncodedInt64(), (ulong)reader.Read7BitEncodedInt64());
                sums[place] += (folded >>> 1) ^ -(folded & 1);
            }

            return;
        }

        for (int half; (half = MemoryMarshal.Cast<Int128, long>(sums).IndexOfAnyExcept(0)) >= 0; sums = sums[(half / 2 + 1)..])
        {
            Int128 folded = (sums[half / 2] << 1) ^ (sums[half / 2] >> 127);
            writer.Write7BitEncodedInt(half / 2 + 1);
            writer.Write7BitEncodedInt64((long)(folded >> 64));
            writer.Write7BitEncodedInt64((long)folded);
        }

        writer.Write7BitEncodedInt(0);
    }

    private bool Advance(ref int place, int length)
    {
        int distance = reader!.Read7BitEncodedInt();
        if (distance < 0 || distance >= length - place)
            throw new InvalidDataException();
        place += distance;
        return distance > 0;
    }
}
