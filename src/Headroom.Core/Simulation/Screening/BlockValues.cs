using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Headroom;

/// <summary>The exact value, in milliwatts, of every channel in each step of one block.</summary>
internal sealed class BlockValues(SimulationModel model)
{
    // Read from Steps − n on, it is 0 in the lanes before n and all ones from there.
    private readonly long[] ramp = [.. Enumerable.Repeat(0L, Block.Steps), .. Enumerable.Repeat(-1L, Block.Steps)];
    private readonly TransferScreen<double> transfers = new(model, Block.Steps);
    private readonly OutagesByBlock byBlock = new(model.WindowSteps);
    private readonly double[] lastBlock = new double[Block.Steps];
    private OutageLog? filledFrom;

    /// <summary>A row of <see cref="Block.Steps"/> values for each channel. Those past the period's end mean nothing.</summary>
    public double[] Values { get; } = new double[model.ChannelCount * Block.Steps];

    /// <summary>The class of the forecast that the present sample drew.</summary>
    public ForecastClass Class { get; set; } = model.Forecast.Of(0);

    /// <summary>Works out the block that begins at a step of the log's window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(OutageLog log, int firstStep)
    {
        filledFrom = log;
        Channel[] channels = Class.Channels;
        (int Row, double Amount, Profile? Profile)[] losses = Class.Losses;
        for (int channel = 0; channel < channels.Length; channel++)
            Reset(channels[channel], ref Lanes.At(Values, channel * Block.Steps), firstStep);

        int from = firstStep - log.From;
        if (byBlock.TryGet(log, from >> Block.Shift, out ReadOnlySpan<OutagesByBlock.Piece> pieces))
        {
            foreach (OutagesByBlock.Piece piece in pieces)
                Take(in Lanes.At(losses, piece.Loss), firstStep, piece.Start, piece.End);
            return;
        }

        for (int first = 0; first < log.Count; first += OutageLog.Stride)
        {
            for (ulong found = log.Touching(first, from, from + Block.Steps); found != 0; found &= found - 1)
            {
                int entry = first + BitOperations.TrailingZeroCount(found);
                int start = (int)Math.Max((long)Lanes.At(log.Starts, entry) - from, 0);
                int end = (int)Math.Min((long)Lanes.At(log.Ends, entry) - from, Block.Steps);
                Take(in Lanes.At(losses, Lanes.At(log.Losses, entry)), firstStep, start, end);
            }
        }
    }

    /// <summary>A channel's value in a step of the period that lies in the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(int channel, int step) => Values[channel * Block.Steps + (step & (Block.Steps - 1))];

    /// <summary>An area's load in a step of the block. A load that walks between levels is looked up in the log.</summary>
    public double LoadAt(int area, int step)
    {
        double load = Milliwatts.Of(model.Demand.Mw(area, step) * Class.Factor);
        OutageLog log = filledFrom!;
        for (int entry = 0, at = step - log.From; model.Demand.LossCount > 0 && entry < log.Count; entry++)
        {
            int loss = log.Losses[entry];
            if (loss < model.Demand.LossCount && log.Starts[entry] <= at && at < log.Ends[entry])
                load += Class.Losses[loss].Row == area * Block.Steps ? Class.Losses[loss].Amount : 0;
        }

        return load;
    }

    /// <summary>Whether the device with this channel, or with none, is up in a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsUp(int? channel, int step) => channel is not { } own || At(own, step) > 0;

    /// <summary>The steps in which the units alone may fail to meet the load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Risky()
    {
        double[] worst = transfers.Worst(Values, Block.Steps);
        ulong steps = 0;
        for (int step = 0; step < Block.Steps; step += Lanes.Doubles)
        {
            Vector512<double> margins = Vector512.LoadUnsafe(ref Lanes.At(worst, step));
            steps |= Vector512.LessThan(margins, Vector512<double>.Zero).ExtractMostSignificantBits() << step;
        }

        return (uint)steps;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reset(Channel channel, ref double row, int firstStep)
    {
        Vector512<double> constant = Vector512.Create(channel.Constant);
        double[]? series = channel.Series, load = channel.LoadMw;
        for (int step = 0; step < Block.Steps; step += Lanes.Doubles)
        {
            int at = firstStep + step;
            Vector512<double> value = series is null ? constant : constant + Vector512.LoadUnsafe(ref Lanes.At(series, at));
            if (load is not null)
                value -= Vector512.Round(Vector512.LoadUnsafe(ref Lanes.At(load, at)) * channel.LoadFactor * Milliwatts.PerMw);
            value.StoreUnsafe(ref row, (nuint)step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(in (int Row, double Amount, Profile? Profile) loss, int firstStep, int start, int end)
    {
        ref double row = ref Lanes.At(Values, loss.Row);
        ref long begun = ref Lanes.At(ramp, Block.Steps - start), ended = ref Lanes.At(ramp, Block.Steps - end);
        ReadOnlySpan<double> profile = loss.Profile is null ? default : InBlock(loss.Profile, firstStep);
        Vector512<double> whole = Vector512.Create(loss.Amount);
        for (nuint step = 0; step < Block.Steps; step += Lanes.Doubles)
        {
            Vector512<long> lasts =
                Vector512.AndNot(Vector512.LoadUnsafe(ref begun, step), Vector512.LoadUnsafe(ref ended, step));
            Vector512<double> amount = profile.IsEmpty ? whole : Vector512.Round(whole * Vector512.LoadUnsafe(in profile[0], step));
            (Vector512.LoadUnsafe(ref row, step) - (amount & lasts.AsDouble())).StoreUnsafe(ref row, step);
        }
    }

    /// <summary>A whole block of a profile's values, even where the period ends within it.</summary>
    private ReadOnlySpan<double> InBlock(Profile profile, int firstStep)
    {
        ReadOnlySpan<double> rest = profile.Values[firstStep..];
        if (rest.Length >= Block.Steps)
            return rest;
        rest.CopyTo(lastBlock);
        return lastBlock;
    }
}
