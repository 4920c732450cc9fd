namespace Headroom;

/// <summary>The first cumulants of a sum of independent quantities, in MW, with the range that the sum can take.</summary>
internal sealed class Cumulants(int order)
{
    /// <summary>Cumulant n is in place n; place 0 is not used.</summary>
    public double[] Values { get; private init; } = new double[order + 1];

    public double LeastMw { get; private set; }

    public double GreatestMw { get; private set; }

    public Cumulants Copy() => new(order) { Values = [.. Values], LeastMw = LeastMw, GreatestMw = GreatestMw };

    /// <summary>Takes the capacity of some machines from the sum.</summary>
    public void Subtract(IEnumerable<CapacityStates> machines)
    {
        foreach (CapacityStates machine in machines)
            Add([.. machine.Mw.Zip(machine.Probability, (mw, chance) => new LoadPiece(chance, 0, -mw, -mw))], machine.Count);
    }

    /// <summary>Adds independent copies of a quantity that lies in each piece with a chance in proportion to its share.</summary>
    public void Add(LoadPiece[] pieces, int copies)
    {
        double total = pieces.Sum(piece => piece.Share);
        double mean = pieces.Sum(piece => piece.Share / total * (piece.LowMw + piece.HighMw) / 2);
        double[] central = new double[order + 1], own = new double[order + 1];
        foreach (LoadPiece piece in pieces)
        {
            // Moment n of an even spread from a to b is the mean of the n + 1 products aⁱ bⁿ⁻ⁱ.
            double low = piece.LowMw - mean, high = piece.HighMw - mean, power = 1, products = 1;
            for (int n = 1; n <= order; n++)
            {
                products = products * high + (power *= low);
                central[n] += piece.Share / total * products / (n + 1);
            }
        }

        // κₙ = μₙ − Σ C(n − 1, j − 1) κⱼ μₙ₋ⱼ, in which the terms of the first central moment vanish.
        for (int n = 2; n <= order; n++)
        {
            own[n] = central[n];
            double ways = n - 1;
            for (int j = 2; j <= n - 2; ways = ways * (n - j) / j, j++)
                own[n] -= ways * own[j] * central[n - j];
            Values[n] += copies * own[n];
        }

        Values[1] += copies * mean;
        LeastMw += copies * pieces.Min(piece => piece.LowMw);
        GreatestMw += copies * pieces.Max(piece => piece.HighMw);
    }
}
