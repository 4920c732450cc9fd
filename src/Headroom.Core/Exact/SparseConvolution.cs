namespace Headroom;

/// <summary>Convolves machines of any sizes exactly, with a row for each capacity that can occur.</summary>
internal sealed class SparseConvolution
{
    private readonly CapacityRows states = new();
    private CapacityRows table = new();
    private CapacityRows spare = new();

    public CapacityRows Run(TablePlan plan, CapacityRows? onto, CancellationToken cancellation)
    {
        table.Reset(onto?.Count ?? 1);
        for (int row = 0; row < (onto?.Count ?? 1); row++)
            table.Add(plan.FirmMw + (onto?.Mw[row] ?? 0), onto?.Probability[row] ?? 1);
        foreach (CapacityStates machine in plan.Machines)
        {
            states.Reset(machine.Mw.Length);
            for (int state = 0; state < machine.Mw.Length; state++)
                states.Add(machine.Mw[state], machine.Probability[state], machine.Flow?[state] ?? 0);
            for (int copy = 0; copy < machine.Count; copy++)
            {
                cancellation.ThrowIfCancellationRequested();
                AddMachine(plan.Floor);
            }
        }

        return table;
    }

    private void AddMachine(double floor)
    {
        (CapacityRows few, CapacityRows many) = table.Count >= states.Count ? (states, table) : (table, states);
        int firstRun = many.Count;
        Multiply(few, many);
        for (int run = firstRun; run < table.Count; run *= 2)
            MergeRuns(run);
        JoinEquals(floor);
    }

    /// <summary>Every pair of rows, as a rising run of the longer list for each row of the shorter.</summary>
    private void Multiply(CapacityRows few, CapacityRows many)
    {
        ReadOnlySpan<double> mw = many.Mw, chances = many.Probability, flows = many.Flow;
        spare.Reset(few.Count * many.Count);
        for (int run = 0; run < few.Count; run++)
        {
            (double addedMw, double chance, double flow) = (few.Mw[run], few.Probability[run], few.Flow[run]);
            for (int row = 0; row < mw.Length; row++)
                spare.Add(addedMw + mw[row], chance * chances[row], chance * flows[row] + flow * chances[row]);
        }

        (table, spare) = (spare, table);
    }

    private void MergeRuns(int run)
    {
        ReadOnlySpan<double> mw = table.Mw, chances = table.Probability, flows = table.Flow;
        spare.Reset(mw.Length);
        for (int first = 0; first < mw.Length; first += 2 * run)
        {
            int middle = Math.Min(first + run, mw.Length), end = Math.Min(middle + run, mw.Length);
            for (int left = first, right = middle; left < middle || right < end;)
            {
                int next = right == end || (left < middle && mw[left] <= mw[right]) ? left++ : right++;
                spare.Add(mw[next], chances[next], flows[next]);
            }
        }

        (table, spare) = (spare, table);
    }

    private void JoinEquals(double floor)
    {
        ReadOnlySpan<double> mw = table.Mw, chances = table.Probability, flows = table.Flow;
        spare.Reset(mw.Length);
        double last = double.NegativeInfinity;
        for (int row = 0; row < mw.Length; row++)
        {
            if (mw[row] - last <= DecimalGrid.BinaryNoise * mw[row])
                spare.AddToLast(chances[row], flows[row]);
            else if (chances[row] >= floor)
                spare.Add(last = mw[row], chances[row], flows[row]);
        }

        (table, spare) = (spare, table);
    }
}
