using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// A long log cut into the pieces that fall in each block. Cutting costs about as much as searching the log for
/// <see cref="Searches"/> blocks, so it is done only for a window that has needed that many.
/// </summary>
internal sealed class OutagesByBlock(int windowSteps)
{
    private const int Searches = 32, ShortestLog = 1024, MostPieces = 1 << 21;

    // Where each block's pieces end; they begin where those of the block before end.
    private readonly int[] ends = new int[windowSteps / Block.Steps + 1];
    private Piece[] pieces = [];
    private long window = -1;
    private int asked;
    private bool isCut;

    /// <summary>The pieces in a block of the log's window, unless the log is better searched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(OutageLog log, int block, out ReadOnlySpan<Piece> found)
    {
        found = default;
        if (log.Count < ShortestLog)
            return false;

        // A busy window is usually followed by another, which then need not prove it.
        if (window != log.Window)
            (window, isCut, asked) = (log.Window, asked >= Searches && Cut(log), 0);
        if (++asked == Searches && !isCut)
            isCut = Cut(log);
        if (isCut)
            found = pieces.AsSpan((block == 0 ? 0 : ends[block - 1])..ends[block]);
        return isCut;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Cut(OutageLog log)
    {
        ReadOnlySpan<int> starts = log.Starts.AsSpan(0, log.Count), stops = log.Ends, losses = log.Losses;
        Span<int> next = ends;
        int steps = log.To - log.From;
        next.Clear();
        for (int entry = 0; entry < starts.Length; entry++)
        {
            if (starts[entry] >= Math.Min(stops[entry], steps))
                continue;
            next[starts[entry] >> Block.Shift]++;
            next[(Math.Min(stops[entry], steps) + Block.Steps - 1) >> Block.Shift]--;
        }

        long total = 0;
        for (int block = 0, open = 0; block < next.Length; block++)
        {
            open += next[block];
            next[block] = (int)total;
            total += open;
        }

        if (total > MostPieces)
            return false;
        if (total > pieces.Length)
            pieces = new Piece[total + total / 4];
        Span<Piece> cut = pieces;
        for (int entry = 0; entry < starts.Length; entry++)
        {
            for (int start = starts[entry], stop = Math.Min(stops[entry], steps); start < stop;)
            {
                int first = start & -Block.Steps, end = Math.Min(stop, first + Block.Steps);
                cut[next[start >> Block.Shift]++] = new(losses[entry], (byte)(start - first), (byte)(end - first));
                start = end;
            }
        }

        return true;
    }

    /// <summary>A loss from one step of a block up to another.</summary>
    internal readonly record struct Piece(int Loss, byte Start, byte End);
}
