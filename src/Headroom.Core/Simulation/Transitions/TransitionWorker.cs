using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Follows a <see cref="SystemChain"/> against a <see cref="LoadWalk"/>, a period at a time, on one thread.</summary>
internal sealed class TransitionWorker : ISampleWorker
{
    private readonly StateModel model;
    private readonly long firstSample;
    private readonly SystemChain chain;
    private readonly LoadWalk walk;
    private readonly StateRisk risk;
    private readonly double[] capacity;
    private readonly double[][] leastMargins;
    private readonly bool[] wasShort;
    private readonly int[] events;
    private readonly ulong chainKey, loadKey, classKey;

    public TransitionWorker(StateModel model, MonteCarloMethod method)
    {
        (this.model, firstSample) = (model, method.FirstSample);
        chain = new(model, method.Seed);
        walk = new(model.System.Load, model.Loads);
        risk = new(model);
        Tally = new(model);
        capacity = new double[model.ChannelCount];
        leastMargins = [.. model.Classes.Select(item => model.LeastMargins(item.Factor))];
        (wasShort, events) = (new bool[risk.Sums.Length], new int[risk.Sums.Length]);
        ulong Key(string name) => RandomStream.KeyOf(method.Seed, "transition", name, 0);
        (chainKey, loadKey, classKey) = (Key("system"), Key("load"), Key("forecast"));
    }

    public StateTally Tally { get; }

    public ConvergenceTally Convergence => Tally.Convergence;

    public void Draw(long from, long to)
    {
        for (long number = from; number < to; number++)
        {
            Follow(firstSample + number);
            Tally.Close(number, risk.Sums, walk.Hours, shortSamples: 1, events);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(long sample)
    {
        int forecast = model.ClassAt(RandomStream.Uniform(RandomStream.KeyOf(classKey, sample)));
        double factor = model.Classes[forecast].Factor;
        RandomStream stream = new(RandomStream.KeyOf(chainKey, sample));
        chain.Begin(sample);
        walk.Begin(new(RandomStream.KeyOf(loadKey, sample)));
        Array.Clear(wasShort);
        if (walk.IsSteady)
            Spend(walk.State(0, factor), 0);
        Array.Clear(events);

        for (double time = 0; ; chain.Move(ref stream))
        {
            double until = Math.Min(walk.Hours, time + Moves.Wait(chain.Rate, ref stream));
            if (chain.IsCoveredBy(leastMargins[forecast]))
            {
                EndEvents();
            }
            else
            {
                for (int stretch = walk.Near(time); time < until; stretch++)
                {
                    double end = double.MinNative(until, walk.End(stretch));
                    if (end <= time)
                        continue;
                    Spend(walk.State(stretch, factor), end - time);
                    time = end;
                }
            }

            if ((time = until) >= walk.Hours)
                return;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Spend(in LoadState load, double hours)
    {
        chain.Fill(capacity, load.Point);
        if (!risk.Add(capacity, load, hours))
        {
            EndEvents();
            return;
        }

        for (int place = 0; place < wasShort.Length; place++)
        {
            bool isShort = risk.WasShort(place);
            events[place] += isShort && !wasShort[place] ? 1 : 0;
            wasShort[place] = isShort;
        }
    }

    private void EndEvents()
    {
        if (wasShort[0])
            Array.Clear(wasShort);
    }
}
