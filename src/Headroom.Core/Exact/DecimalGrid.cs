namespace Headroom;

/// <summary>Steps of capacity that are round decimal numbers.</summary>
internal static class DecimalGrid
{
    /// <summary>The share by which two capacities may differ through binary rounding alone.</summary>
    public const double BinaryNoise = 4e-15;

    private const double FinestPerMw = 1e9;

    /// <summary>The greatest decimal step that divides each difference between a machine's states, if there is one.</summary>
    public static double? CommonStep(CapacityStates[] machines)
    {
        for (double perMw = 1; perMw <= FinestPerMw; perMw *= 10)
        {
            if (Divisor(machines, perMw) is > 0 and long divisor)
                return divisor / perMw;
        }

        return null;
    }

    /// <summary>The least of … 0.1, 0.2, 0.5, 1, 2, 5 … that is not below <paramref name="mw"/>.</summary>
    public static double RoundStep(double mw)
    {
        for (double decade = 1; ; decade *= 10)
        {
            foreach (int digit in (ReadOnlySpan<int>)[1, 2, 5])
            {
                if (digit * decade / FinestPerMw >= mw)
                    return digit * decade / FinestPerMw;
            }
        }
    }

    /// <summary>The greatest common divisor in parts of a MW, or 0 if some difference is no whole number of them.</summary>
    private static long Divisor(CapacityStates[] machines, double perMw)
    {
        long divisor = 0;
        foreach (CapacityStates machine in machines)
        {
            foreach (double mw in machine.Mw)
            {
                double parts = (mw - machine.Mw[0]) * perMw, whole = Math.Round(parts);
                if (whole > 1e15 || Math.Abs(parts - whole) > BinaryNoise * mw * perMw)
                    return 0;
                for (long rest = (long)whole; rest != 0;)
                    (divisor, rest) = (rest, divisor % rest);
            }
        }

        return divisor;
    }
}
