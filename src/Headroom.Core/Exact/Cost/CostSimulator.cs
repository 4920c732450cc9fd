using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector256<double>;

namespace Headroom;

/// <summary>
/// Dispatches periods in merit order on one thread, a window of steps at a time. Powers are in whole milliwatts. Sums over
/// steps have four lanes on every processor, so their digits are the same everywhere.
/// </summary>
internal sealed class CostSimulator : ISampleWorker
{
    private const int LongestWindow = 512, MostCells = 1 << 20;

    private readonly SimulationModel model;
    private readonly long firstSample;
    private readonly Histories histories;
    private readonly OutageLog log = new();
    private readonly int[][] levels;
    private readonly int window;

    /// <summary>The row from which each loss takes: a unit's place, or the last row, which holds minus the load.</summary>
    private readonly int[] rowOfLoss;
    private readonly double[][] rows;
    private readonly (Varying Mw, int Count)[] full;
    private readonly double[] loading;
    private readonly double[] energyMwh;

    public CostSimulator(SimulationModel model, long firstSample)
    {
        (this.model, this.firstSample) = (model, firstSample);
        ImmutableArray<GeneratingUnit> units = model.System.Units;
        histories = model.Histories.Copy();
        levels = ProductionCost.MeritOrder(model.System);
        window = Lanes.RoundUp(
            Math.Min(model.Timeline.StepCount, Math.Min(LongestWindow, MostCells / (units.Length + 1))), Lane.Count);
        rows = [.. Enumerable.Range(0, units.Length + 1).Select(_ => new double[window])];
        rowOfLoss = [.. model.Losses.Select(_ => units.Length)];
        full = new (Varying, int)[units.Length];
        IEnumerable<int> owners = units.SelectMany((unit, place) => Enumerable.Repeat(place, unit.Count));
        foreach ((Machine machine, int place) in model.Machines.Zip(owners))
        {
            rowOfLoss.AsSpan(machine.FirstLoss..machine.EndLoss).Fill(place);
            full[place] = (machine.Mw, units[place].Count);
        }

        (loading, energyMwh, Tally) = (new double[window], new double[units.Length], new(model.System));
    }

    public CostTally Tally { get; }

    /// <summary>Stays empty: the number of samples is settled beforehand.</summary>
    public ConvergenceTally Convergence { get; } = new();

    public void Draw(long from, long to)
    {
        int steps = model.Timeline.StepCount;
        double mwhPerMilliwatt = model.System.Load.PeriodHours / steps / Milliwatts.PerMw;
        for (long sample = firstSample + from; sample < firstSample + to; sample++)
        {
            ForecastClass forecast = model.Forecast.Of(sample);
            Array.Clear(energyMwh);
            for (int start = 0; start < steps; start += window)
            {
                histories.Draw(sample, start, Math.Min(steps, start + window), log);
                Fill(forecast);
                foreach (int[] level in levels)
                    Dispatch(level, mwhPerMilliwatt);
            }

            Tally.Add(energyMwh);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Lane> AsLanes(double[] row) => MemoryMarshal.Cast<double, Lane>(row.AsSpan());

    /// <summary>Sets the available capacities and the load. Steps past the end of the period have no load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(ForecastClass forecast)
    {
        int length = log.To - log.From;
        for (int place = 0; place < full.Length; place++)
        {
            (Varying mw, int count) = full[place];
            rows[place].AsSpan().Fill(count * Milliwatts.Of(mw, log.From));
            for (int step = mw.IsConstant ? length : 1; step < length; step++)
                rows[place][step] = count * Milliwatts.Of(mw, log.From + step);
        }

        double[] load = rows[^1];
        int filled = 0;
        if (model.System.Load is LoadSeries series)
        {
            foreach (Lane mw in MemoryMarshal.Cast<double, Lane>(series.TotalMw.Slice(log.From, length)))
                AsLanes(load)[filled++] = -Vector256.Round(mw * forecast.Factor * Milliwatts.PerMw);
        }

        for (int step = filled * Lane.Count; step < length; step++)
            load[step] = -Milliwatts.Of(forecast.Factor * model.Demand.Mw(0, log.From + step));
        load.AsSpan(length).Clear();
        for (int entry = 0; entry < log.Count; entry++)
        {
            int loss = log.Losses[entry], end = log.Ends[entry];
            double[] row = rows[rowOfLoss[loss]];
            (_, double amount, Profile? profile) = forecast.Losses[loss];
            for (int step = log.Starts[entry]; step < end; step++)
                row[step] -= profile is null ? amount : forecast.Lost(loss, log.From + step);
        }
    }

    /// <summary>Serves what load is left from units of one cost, each at the same fraction of its available capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Dispatch(int[] level, double mwhPerMilliwatt)
    {
        Span<Lane> balance = AsLanes(rows[^1]), shares = AsLanes(loading);
        Array.Clear(loading);
        foreach (int place in level)
        {
            Span<Lane> available = AsLanes(rows[place]);
            for (int i = 0; i < shares.Length; i++)
                shares[i] += available[i];
        }

        for (int i = 0; i < shares.Length; i++)
        {
            Lane used = Vector256.MinNative(shares[i], -balance[i]);
            balance[i] += used;
            shares[i] = level.Length == 1 ? used : used / Vector256.MaxNative(shares[i], Lane.One);
        }

        foreach (int place in level)
        {
            Span<Lane> available = AsLanes(rows[place]);
            Lane sum = Lane.Zero;
            for (int i = 0; i < shares.Length; i++)
                sum += level.Length == 1 ? shares[i] : shares[i] * available[i];
            energyMwh[place] += Math.Max(0, sum[0] + sum[1] + sum[2] + sum[3]) * mwhPerMilliwatt;
        }
    }
}
