namespace Headroom;

/// <summary>Convolves machines of any sizes exactly, with a row for each capacity that can occur.</summary>
internal sealed class SparseConvolution
{
    private CapacityRows table = new();
    private CapacityRows spare = new();

    public CapacityRows Run(TablePlan plan, CancellationToken cancellation)
    {
        table.Reset(1);
        table.Add(plan.FirmMw, 1);
        foreach (CapacityStates machine in plan.Machines)
        {
            for (int copy = 0; copy < machine.Count; copy++)
            {
                cancellation.ThrowIfCancellationRequested();
                Add(machine, plan.Floor);
            }
        }

        return table;
    }

    private void Add(CapacityStates machine, double floor)
    {
        int rows = table.Count, states = machine.Mw.Length;
        if (rows >= states)
            Multiply(machine.Mw, machine.Probability, table.Mw, table.Probability);
        else
            Multiply(table.Mw, table.Probability, machine.Mw, machine.Probability);
        for (int run = Math.Max(rows, states); run < table.Count; run *= 2)
            MergeRuns(run);
        JoinEquals(floor);
    }

    /// <summary>Every pair of rows, as a rising run of the longer list for each row of the shorter.</summary>
    private void Multiply(
        ReadOnlySpan<double> fewMw, ReadOnlySpan<double> fewChances, ReadOnlySpan<double> manyMw, ReadOnlySpan<double> manyChances)
    {
        spare.Reset(fewMw.Length * manyMw.Length);
        for (int few = 0; few < fewMw.Length; few++)
        {
            for (int many = 0; many < manyMw.Length; many++)
                spare.Add(fewMw[few] + manyMw[many], fewChances[few] * manyChances[many]);
        }

        (table, spare) = (spare, table);
    }

    private void MergeRuns(int run)
    {
        ReadOnlySpan<double> mw = table.Mw, chances = table.Probability;
        spare.Reset(mw.Length);
        for (int first = 0; first < mw.Length; first += 2 * run)
        {
            int middle = Math.Min(first + run, mw.Length), end = Math.Min(middle + run, mw.Length);
            for (int left = first, right = middle; left < middle || right < end;)
            {
                int next = right == end || (left < middle && mw[left] <= mw[right]) ? left++ : right++;
                spare.Add(mw[next], chances[next]);
            }
        }

        (table, spare) = (spare, table);
    }

    private void JoinEquals(double floor)
    {
        ReadOnlySpan<double> mw = table.Mw, chances = table.Probability;
        spare.Reset(mw.Length);
        double last = double.NegativeInfinity;
        for (int row = 0; row < mw.Length; row++)
        {
            if (mw[row] - last <= DecimalGrid.BinaryNoise * mw[row])
                spare.AddToLast(chances[row]);
            else if (chances[row] >= floor)
                spare.Add(last = mw[row], chances[row]);
        }

        (table, spare) = (spare, table);
    }
}
