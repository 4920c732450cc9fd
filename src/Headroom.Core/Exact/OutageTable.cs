namespace Headroom;

/// <summary>
/// The capacity outage table: each capacity that can be available, with its probability. Its sums start from the least
/// capacity and never subtract, so the smallest risks keep their digits.
/// </summary>
internal sealed class OutageTable : ICapacityDistribution
{
    private readonly double[] availableMw;
    private readonly double[] probability;

    /// <summary>The probability of each row's capacity or less, and the unserved power at a load equal to that capacity.</summary>
    private readonly Shortfall[] cumulative;

    /// <summary>How many rows lie before each of the equal parts into which the range of capacity is cut; it spares a search.</summary>
    private readonly int[] rowsBefore;
    private readonly double partsPerMw;

    /// <summary>Copies one or more rows, in rising order of capacity.</summary>
    public OutageTable(ReadOnlySpan<double> availableMw, ReadOnlySpan<double> probability)
    {
        this.availableMw = [.. availableMw];
        this.probability = [.. probability];
        int count = availableMw.Length;
        cumulative = new Shortfall[count];
        rowsBefore = new int[count + 1];
        partsPerMw = count / Math.Max(availableMw[^1] - availableMw[0], Tolerance.ShortfallMw);
        double atMost = 0, unservedMw = 0;
        for (int row = 0; row < count; row++)
        {
            unservedMw += row == 0 ? 0 : atMost * (availableMw[row] - availableMw[row - 1]);
            atMost += probability[row];
            cumulative[row] = new(Math.Min(atMost, 1), unservedMw);
            rowsBefore[PartOf(availableMw[row]) + 1]++;
        }

        for (int part = 1; part <= count; part++)
            rowsBefore[part] += rowsBefore[part - 1];
    }

    /// <summary>The capacity of each row, rising.</summary>
    public ReadOnlySpan<double> AvailableMw => availableMw;

    /// <summary>The probability of exactly each row's capacity.</summary>
    public ReadOnlySpan<double> Probability => probability;

    /// <summary>Carries out a plan; <paramref name="rounding"/> matters only if the plan is for a rounded table.</summary>
    public static OutageTable Build(TablePlan plan, Rounding rounding, CancellationToken cancellation)
    {
        CapacityRows rows = new Convolution().Run(plan, rounding, cancellation);
        return new(rows.Mw, rows.Probability);
    }

    public Shortfall At(double loadMw) => RiskOfFirst(RowsUpTo(loadMw - Tolerance.ShortfallMw), loadMw);

    /// <summary>A row that is short at the highest load counts from where the load passes its capacity.</summary>
    public Shortfall Between(double lowMw, double highMw)
    {
        int everShort = RowsUpTo(highMw - Tolerance.ShortfallMw), alwaysShort = Math.Min(everShort, RowsUpTo(lowMw));
        Shortfall risk = RiskOfFirst(alwaysShort, (lowMw + highMw) / 2);
        for (int row = alwaysShort; row < everShort; row++)
        {
            double worstMw = highMw - availableMw[row];
            risk += probability[row] * worstMw / (highMw - lowMw) * new Shortfall(1, worstMw / 2);
        }

        return risk;
    }

    private Shortfall RiskOfFirst(int rows, double loadMw)
    {
        if (rows == 0)
            return default;
        (double atMost, double unservedMw) = cumulative[rows - 1];
        return new(atMost, unservedMw + atMost * (loadMw - availableMw[rows - 1]));
    }

    /// <summary>How many rows have this capacity or less.</summary>
    private int RowsUpTo(double mw)
    {
        if (mw < availableMw[0])
            return 0;
        int part = PartOf(mw), low = rowsBefore[part], high = rowsBefore[part + 1];
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (availableMw[middle] <= mw)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    private int PartOf(double mw) => Math.Min((int)((mw - availableMw[0]) * partsPerMw), availableMw.Length - 1);
}
