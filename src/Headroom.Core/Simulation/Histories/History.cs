namespace Headroom;

/// <summary>The history of a machine that a <see cref="TwoStateHistory"/> cannot draw, taken one stay at a time.</summary>
internal abstract class History(ulong machineKey)
{
    private int start;
    private int end;
    private int loss;

    /// <summary>Stands for the loss of a state in which nothing is lost.</summary>
    public static int NoLoss => -1;

    /// <summary>Adds the outages in the log's window. A sample's windows come in order, from step 0.</summary>
    public void Draw(long sample, OutageLog log)
    {
        if (log.From == 0)
        {
            Restart(RandomStream.KeyOf(machineKey, sample));
            (start, end, loss) = (0, 0, NoLoss);
        }

        while (true)
        {
            if (loss != NoLoss && end > log.From)
                log.Add(start, end, loss);
            if (end >= log.To)
                return;
            start = end;
            (end, loss) = NextStay(start);
        }
    }

    /// <summary>The same machine with a position of its own, for another thread.</summary>
    public History Copy() => (History)MemberwiseClone();

    /// <summary>Draws the state in which a sample starts.</summary>
    protected abstract void Restart(ulong key);

    /// <summary>The step at which the present stay ends and what is lost until then; moves on to the next state.</summary>
    protected abstract (int End, int Loss) NextStay(int from);
}
