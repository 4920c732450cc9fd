namespace Headroom;

/// <summary>Every combination of the capacities that some units of one cost can have, followed from step to step.</summary>
internal sealed class LevelStates(Load load, GeneratingUnit[] units)
{
    private readonly IEnumerator<Stretch> stretches = Stretch.Of(load, units, null).GetEnumerator();
    private CapacityStates[] pools = [];
    private int end;

    /// <summary>The capacity of all the units in each combination.</summary>
    public double[] Mw { get; private set; } = [];

    public double[] Probability { get; private set; } = [];

    /// <summary>How many combinations there can be: n machines spread over k states in C(n + k − 1, k − 1) ways.</summary>
    public static double Count(IEnumerable<GeneratingUnit> units)
    {
        double count = 1;
        foreach (GeneratingUnit unit in units)
        {
            int states = Fleet.HasChangingOutages(unit) ? 2 : CapacityStates.Of(unit).Mw.Length;
            for (int state = 1; state < states; state++)
                count *= (double)(unit.Count + state) / state;
        }

        return count;
    }

    /// <summary>Steps come in rising order.</summary>
    public void MoveTo(int step)
    {
        if (step < end)
            return;
        while (end <= step && stretches.MoveNext())
            end = stretches.Current.End;
        pools = Array.ConvertAll(stretches.Current.Machines, Pooled);
        (Mw, Probability) = ([0], [1]);
        foreach (CapacityStates pool in pools)
        {
            double[] mw = new double[Mw.Length * pool.Mw.Length], probability = new double[mw.Length];
            for (int combination = 0; combination < mw.Length; combination++)
            {
                (int own, int earlier) = Math.DivRem(combination, Mw.Length);
                mw[combination] = Mw[earlier] + pool.Mw[own];
                probability[combination] = Probability[earlier] * pool.Probability[own];
            }

            (Mw, Probability) = (mw, probability);
        }
    }

    /// <summary>Gives each unit its part, by available capacity, of the output of all in a combination.</summary>
    public void Share(int combination, double outputMw, Span<double> totalsMw)
    {
        double fraction = outputMw / Mw[combination];
        for (int unit = 0; unit < pools.Length; unit++)
        {
            (combination, int own) = Math.DivRem(combination, pools[unit].Mw.Length);
            totalsMw[unit] += fraction * pools[unit].Mw[own];
        }
    }

    private static CapacityStates Pooled(CapacityStates machines) =>
        machines.Count == 1 || machines.Mw.Length == 1
            ? machines.Times(machines.Count)
            : ChangingUnits.Pooled([machines], double.MaxValue)!.Value;
}
