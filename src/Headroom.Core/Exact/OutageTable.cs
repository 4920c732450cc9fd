namespace Headroom;

/// <summary>
/// The capacity outage table: each capacity that can be available, with its probability. Its sums start from the least
/// capacity and never subtract, so the smallest risks keep their digits.
/// </summary>
internal sealed class OutageTable : ICapacityDistribution
{
    private readonly double[] availableMw;
    private readonly double[] probability;

    /// <summary>
    /// The probability of each row's capacity or less, and the unserved power at a load equal to that capacity.
    /// </summary>
    private readonly Shortfall[] cumulative;

    /// <summary>How often an hour the capacity falls to each row's or less; null in a table without flows.</summary>
    private readonly double[]? crossings;

    /// <summary>
    /// How many rows lie before each of the equal parts into which the range of capacity is cut; it spares a search.
    /// </summary>
    private readonly int[] rowsBefore;
    private readonly double partsPerMw;

    /// <summary>
    /// Copies one or more rows, in rising order of capacity, with any flows of <see cref="FlowKind.Crossing"/>.
    /// </summary>
    public OutageTable(ReadOnlySpan<double> availableMw, ReadOnlySpan<double> probability, ReadOnlySpan<double> flow = default)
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
        crossings = flow.IsEmpty ? null : Crossings(flow);
    }

    /// <summary>The capacity of each row, rising.</summary>
    public ReadOnlySpan<double> AvailableMw => availableMw;

    /// <summary>The probability of exactly each row's capacity.</summary>
    public ReadOnlySpan<double> Probability => probability;

    /// <summary>Carries out a plan; <paramref name="rounding"/> matters only if the plan is for a rounded table.</summary>
    public static OutageTable Build(TablePlan plan, Rounding rounding, CancellationToken cancellation)
    {
        CapacityRows rows = new Convolution().Run(plan, rounding, cancellation);
        return new(rows.Mw, rows.Probability, plan.HasFlows ? rows.Flow : default);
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

    /// <summary>The probability that a constant load is short, and how often an hour a change of capacity makes it so.</summary>
    public (double Probability, double PerHour) FrequencyAt(double loadMw) =>
        FrequencyOfRow(RowsUpTo(loadMw - Tolerance.ShortfallMw) - 1);

    /// <summary>The probability of a row's capacity or less, and how often an hour that begins.</summary>
    public (double Probability, double PerHour) FrequencyOfRow(int row) =>
        row < 0 ? default : (cumulative[row].Probability, crossings?[row] ?? 0);

    /// <summary>The mean of <see cref="FrequencyAt"/> over the loads of <see cref="Between"/>.</summary>
    public (double Probability, double PerHour) FrequencyBetween(double lowMw, double highMw)
    {
        double sum = 0;
        int everShort = Math.Min(RowsUpTo(highMw - Tolerance.ShortfallMw), availableMw.Length - 1);
        for (int row = Math.Max(0, RowsUpTo(lowMw) - 1); crossings is not null && row < everShort; row++)
            sum += crossings[row] * (Math.Min(highMw, availableMw[row + 1]) - Math.Max(lowMw, availableMw[row]));
        return (Between(lowMw, highMw).Probability, sum / (highMw - lowMw));
    }

    /// <summary>The flows add up to 0, so each sum is taken from the less probable end, where it keeps its digits.</summary>
    private double[] Crossings(ReadOnlySpan<double> flow)
    {
        double[] sums = new double[flow.Length];
        double below = 0, above = 0;
        int middle = 0;
        for (; middle < flow.Length - 1 && cumulative[middle].Probability <= 0.5; middle++)
            sums[middle] = Math.Max(0, below += flow[middle]);
        for (int row = flow.Length - 2; row >= middle; row--)
            sums[row] = Math.Max(0, above -= flow[row + 1]);
        return sums;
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
