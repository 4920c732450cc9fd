using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Draws and solves the states of a <see cref="StateRun"/> on one thread.</summary>
internal sealed class StateWorker(StateRun run, Batches batches) : ISampleWorker
{
    private readonly StateModel model = run.Model;
    private readonly StateBlock block = new(run.Model, run.Method.Seed, run.IsStratified, StateBlock.UsualSize(run.Model));
    private readonly StateRisk risk = new(run.Model);
    private readonly (int Step, double Weight)[]? peaks = run.PeakOfEachStep;

    public StateTally Tally { get; } = new(run.Model);

    public ConvergenceTally Convergence => Tally.Convergence;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(long from, long to)
    {
        while (from < to)
        {
            // A block is one hypercube, or else any number of samples that are each a batch of their own.
            long first = batches.SamplesIn(from);
            int count = run.IsStratified ? 1 : (int)Math.Min(to - from, StateBlock.UsualSize(model));
            int size = (int)(batches.SamplesIn(from + count) - first), each = size / count;
            block.Draw(run.Method.FirstSample + first, size);
            for (int place = 0; place < size; from++)
            {
                for (int end = place + each; place < end; place++)
                    Solve(place);
                if (risk.Sums[0] is not { Short: 0, PeakDays: 0 })
                    Tally.Close(from, risk.Sums, each, (int)risk.Sums[0].Short);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Solve(int place)
    {
        ref readonly LoadState load = ref block.Load(place);
        Span<double> capacity = block.Capacity(place);
        double peakDays = risk.Sums[0].PeakDays;
        risk.Add(capacity, load, 1);
        if (peaks is null)
            return;

        (int peak, double weight) = peaks[load.Point];
        double available = capacity[0];
        if (model.Varies)
        {
            model.Fill(capacity, load.Point);
            available -= capacity[0];
            model.Fill(capacity, peak);
            available += capacity[0];
        }

        bool isShort = model.Loads.Of(new(peak, Factor: load.Factor), 0) - available >= Milliwatts.LeastShortfall;
        risk.Sums[0].PeakDays = peakDays + (isShort ? weight : 0);
    }
}
