namespace Headroom;

/// <summary>
/// Partitions a space of states, always the most probable set next. Unclassified sets become acceptable and loss sets;
/// loss sets are parted further until one cut limits each, so that its shortfall is known too.
/// </summary>
internal sealed class Decomposer
{
    /// <summary>The effort of keeping one more set. It bounds the memory along with the time.</summary>
    public const double SetEffort = 200;

    private readonly StateModel model;
    private readonly SetFlow flow;
    private double bookkeeping;

    public Decomposer(StateModel model, IEnumerable<LoadCase> cases)
    {
        (this.model, flow) = (model, new(model));
        foreach (LoadCase at in cases)
            Keep(Unclassified, StateSet.Whole(model, at));
        bookkeeping = 0;
    }

    public PriorityQueue<StateSet, double> Unclassified { get; } = new();

    /// <summary>The loss sets whose shortfall is not yet known.</summary>
    public PriorityQueue<StateSet, double> Unresolved { get; } = new();

    public long AcceptableSets { get; private set; }

    public long LossSets { get; private set; }

    /// <summary>Roughly the nanoseconds spent. It depends on the system alone, so the work stops alike on any machine.</summary>
    public double Effort => flow.Solved * model.SolvingEffort + bookkeeping;

    public static StateSet[] SetsOf(PriorityQueue<StateSet, double> queue) => [.. queue.UnorderedItems.Select(item => item.Element)];

    /// <summary>Partitions the most probable unclassified set, and passes on the loss sets found in it.</summary>
    public void Classify(Action<StateSet> onLoss)
    {
        StateSet set = Unclassified.Dequeue();
        (int[] low, int[] high) = set.Corners();
        bookkeeping += SetEffort + 30 * low.Length;
        double unserved = flow.Serve(set.Case, low, high);
        if (unserved >= Milliwatts.LeastShortfall)
        {
            Lose(set);
            return;
        }

        int[] carrying = flow.Carrying(), critical = flow.Critical(carrying);
        Anchor anchor = new(carrying, 0, unserved);
        AcceptableSets++;
        new Shell(set.Case, low, critical, high, anchor).Split(Lose);
        new Shell(set.Case, critical, carrying, high, anchor).Split(part => Keep(Unclassified, part));

        void Lose(StateSet part)
        {
            LossSets++;
            onLoss(part);
        }
    }

    /// <summary>Lists a loss set to be resolved.</summary>
    public void Defer(StateSet loss) => Keep(Unresolved, loss);

    /// <summary>Takes from the most probable unresolved set the part in which the cut of its best state stays the least.</summary>
    public (StateSet Set, Cut Cut) Resolve()
    {
        StateSet set = Unresolved.Dequeue();
        (int[] low, int[] high) = set.Corners();
        bookkeeping += SetEffort + 30 * low.Length;
        double unserved = flow.Serve(set.Case, low, high);
        Cut cut = flow.Blocking();
        int[] inner = flow.Carrying(), anchor = [.. inner];
        for (int k = 0; k < low.Length; k++)
        {
            if (cut.Feeding[k] >= 0)
                (inner[k], anchor[k]) = (low[k], high[k]);
        }

        Shell shell = new(set.Case, low, inner, high, new(anchor, unserved, unserved));
        shell.Split(Defer);
        return (shell.Core(), cut);
    }

    private void Keep(PriorityQueue<StateSet, double> queue, StateSet set)
    {
        bookkeeping += SetEffort;
        queue.Enqueue(set, -set.Probability);
    }
}
