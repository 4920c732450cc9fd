namespace Headroom.Formats;

/// <summary>
/// The figures of a column of unknown length. They are kept in blocks, since a list that doubles would touch about three
/// times the memory, and fresh memory costs a long table more than its digits do.
/// </summary>
internal sealed class GrowingColumn
{
    private const int LongestBlock = 1 << 14;

    private readonly List<double[]> full = [];
    private double[] last = [];
    private int used;

    /// <summary>The figures as one array, which is the column's own.</summary>
    public double[] Values
    {
        get
        {
            if (full.Count == 0 && used == last.Length)
                return last;
            double[] all = GC.AllocateUninitializedArray<double>(full.Sum(block => block.Length) + used);
            int at = 0;
            foreach (double[] block in full)
            {
                block.CopyTo(all, at);
                at += block.Length;
            }

            Array.Copy(last, 0, all, at, used);
            return Values = all;
        }

        set
        {
            full.Clear();
            (last, used) = (value, value.Length);
        }
    }

    public void Add(double value)
    {
        if (used == last.Length)
        {
            full.Add(last);
            (last, used) = (new double[Math.Clamp(4L * used, 16, LongestBlock)], 0);
        }

        last[used++] = value;
    }
}
