namespace Headroom;

/// <summary>A list of capacities with their probabilities, whose memory is used again from one table to the next.</summary>
internal sealed class CapacityRows
{
    private double[] mw = [];
    private double[] probability = [];
    private double[] flow = [];

    public int Count { get; private set; }

    public ReadOnlySpan<double> Mw => mw.AsSpan(0, Count);

    public ReadOnlySpan<double> Probability => probability.AsSpan(0, Count);

    /// <summary>The <see cref="CapacityStates.Flow"/> of all machines together; 0 where they have none.</summary>
    public ReadOnlySpan<double> Flow => flow.AsSpan(0, Count);

    /// <summary>Empties the list and makes room for so many rows.</summary>
    public void Reset(int room)
    {
        Count = 0;
        if (mw.Length >= room)
            return;
        mw = new double[Math.Max(room, mw.Length + mw.Length / 2)];
        probability = new double[mw.Length];
        flow = new double[mw.Length];
    }

    public void Add(double capacityMw, double chance, double perHour = 0)
    {
        mw[Count] = capacityMw;
        flow[Count] = perHour;
        probability[Count++] = chance;
    }

    public void AddToLast(double chance, double perHour = 0)
    {
        probability[Count - 1] += chance;
        flow[Count - 1] += perHour;
    }
}
