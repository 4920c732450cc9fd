namespace Headroom;

/// <summary>
/// A distribution of load cut into segments at evenly spaced levels. Segment n holds the loads for which level n is the
/// highest that falls short. Each keeps its first moment beside its probability, so loads need not lie on the levels.
/// </summary>
internal sealed class LoadSegments
{
    /// <summary>Cuts pieces of load at the levels 0 to <paramref name="top"/>; the last segment has no upper end.</summary>
    public LoadSegments(LoadPiece[] pieces, double leastMw, double stepMw, int top)
    {
        Probability = new double[top + 1];
        ExcessMw = new double[top + 1];
        foreach ((double share, _, double lowMw, double highMw) in pieces)
        {
            int last = (int)Math.Clamp(Math.Floor((highMw - Tolerance.ShortfallMw - leastMw) / stepMw), -1, top);
            double upperMw = highMw;
            for (int segment = last; segment >= 0; segment--)
            {
                double levelMw = leastMw + segment * stepMw, lowerMw = Math.Max(lowMw, levelMw);
                double part = lowMw < highMw ? share * (upperMw - lowerMw) / (highMw - lowMw) : share;
                Probability[segment] += part;
                ExcessMw[segment] += part * ((upperMw + lowerMw) / 2 - levelMw);
                if (lowMw >= levelMw || lowMw == highMw)
                    break;
                upperMw = levelMw;
            }
        }
    }

    public double[] Probability { get; }

    /// <summary>Each segment's probability times the mean by which its loads exceed its level.</summary>
    public double[] ExcessMw { get; }
}
