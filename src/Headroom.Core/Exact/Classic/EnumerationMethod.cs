using MathNet.Numerics;

namespace Headroom;

/// <summary>
/// The exact risk of one area, by listing every combination of the units' states. Identical machines form a group, whose
/// states say only how many of them are at each capacity. More than 4 million combinations are refused.
/// </summary>
public sealed record EnumerationMethod : AssessmentMethod
{
    private const int MostStates = 4_000_000;

    /// <summary>The work of listing and sorting one state.</summary>
    private const double StateWork = 100;

    /// <inheritdoc/>
    public override string Name => "enumeration";

    private protected override SystemParts Represents => SystemParts.Maintenance;

    private protected override string? OwnRefusal(PowerSystem system)
    {
        ClassicStudy study = new(system);
        return study.Refusal(
            Name,
            stretch =>
                CountStates(Groups(study.AllMachines(stretch))) is <= MostStates and double count ? count * StateWork : null,
            Invariant($"lists at most {MostStates:N0} states, and the system has more even with identical units grouped"));
    }

    private protected override Assessment Run(
        PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        ClassicStudy study = new(system);
        return study.ByCapacity(Name, stretch => List(Groups(study.AllMachines(stretch)), cancellation), progress, cancellation);
    }

    private static CapacityStates[] Groups(CapacityStates[] machines)
    {
        var alike = EqualityComparer<CapacityStates>.Create(
            (one, other) => one.Mw.SequenceEqual(other.Mw) && one.Probability.SequenceEqual(other.Probability),
            machine => HashCode.Combine(machine.Mw[^1], machine.Probability[0]));
        return [.. machines.GroupBy(machine => machine, alike)
            .Select(group => group.Key with { Count = group.Sum(item => item.Count) })];
    }

    /// <summary>n machines can be spread over k states in C(n + k − 1, k − 1) ways.</summary>
    private static double CountStates(CapacityStates[] groups)
    {
        double count = 1;
        foreach (CapacityStates group in groups)
        {
            for (int state = 1; state < group.Mw.Length; state++)
                count = count * (group.Count + state) / state;
        }

        return count;
    }

    private static OutageTable List(CapacityStates[] groups, CancellationToken cancellation)
    {
        int count = (int)CountStates(groups), listed = 1;
        double[] mw = new double[count], probability = new double[count];
        probability[0] = 1;
        foreach (CapacityStates group in groups.OrderBy(group => group.Mw.Length))
        {
            cancellation.ThrowIfCancellationRequested();
            List<(double Mw, double Probability)> own = StatesOf(group);

            // The first block is the source of all, so it is written last.
            for (int state = own.Count - 1; state >= 0; state--)
            {
                for (int rest = 0; rest < listed; rest++)
                {
                    mw[state * listed + rest] = mw[rest] + own[state].Mw;
                    probability[state * listed + rest] = probability[rest] * own[state].Probability;
                }
            }

            listed *= own.Count;
        }

        Array.Sort(mw, probability);
        int last = 0;
        for (int state = 1; state < count; state++)
        {
            if (mw[state] == mw[last])
                probability[last] += probability[state];
            else
                (mw[++last], probability[last]) = (mw[state], probability[state]);
        }

        return new(mw.AsSpan(0, last + 1), probability.AsSpan(0, last + 1));
    }

    /// <summary>The multinomial distribution, by logarithms, since its factorials overflow.</summary>
    private static List<(double Mw, double Probability)> StatesOf(CapacityStates group)
    {
        List<(double, double)> states = [];
        void Spread(int state, int left, double mw, double logarithm)
        {
            bool isLast = state == group.Mw.Length - 1;
            for (int here = isLast ? left : 0; here <= left; here++)
            {
                double withThese = logarithm + here * Math.Log(group.Probability[state]) - SpecialFunctions.FactorialLn(here);
                if (here == left)
                    states.Add((mw + here * group.Mw[state], Math.Exp(withThese)));
                else
                    Spread(state + 1, left - here, mw + here * group.Mw[state], withThese);
            }
        }

        Spread(0, group.Count, 0, SpecialFunctions.FactorialLn(group.Count));
        return states;
    }
}
