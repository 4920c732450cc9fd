using System.Runtime.CompilerServices;
using Google.OrTools.LinearSolver;

namespace Headroom.Optimization;

/// <summary>
/// The second stage in one state: the flows that leave least load unserved (Jirutitijaroen, 2007, equation 6.14).
/// States differ only in their right-hand sides, so a dual solution of one is feasible in all, and it is optimal
/// wherever its objective equals the shortfall that maximum flow finds. GLOP runs only where no known one does.
/// </summary>
internal sealed class SecondStage : IDisposable
{
    private const int MostKept = 500;

    private readonly StateModel model;
    private readonly FlowNetwork network;
    private readonly Solver solver = Solvers.Linear();
    private readonly Constraint[] balances;
    private readonly Variable[] flows;
    private readonly double[] deficits;

    /// <summary>Each dual solution as the channels whose price is 1; the network's matrix allows no other price but 0.</summary>
    private readonly List<int[]> known = [];

    public SecondStage(StateModel model)
    {
        this.model = model;
        network = new(model.Topology);
        deficits = new double[model.AreaCount];
        balances = Array.ConvertAll(deficits, _ => solver.MakeConstraint(0, double.PositiveInfinity));
        foreach (Constraint balance in balances)
        {
            Variable unserved = solver.MakeNumVar(0, double.PositiveInfinity, "");
            balance.SetCoefficient(unserved, 1);
            solver.Objective().SetCoefficient(unserved, 1);
        }

        int[] tails = model.Topology.Tails;
        flows = Array.ConvertAll(tails, _ => solver.MakeNumVar(0, 0, ""));
        for (int arc = 0; arc < tails.Length; arc++)
        {
            balances[tails[arc]].SetCoefficient(flows[arc], -1);
            balances[tails[arc ^ 1]].SetCoefficient(flows[arc], 1);
        }
    }

    /// <summary>The unserved milliwatts of a state; 0 where that is too little to count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Shortfall(ReadOnlySpan<double> capacity, in LoadState load) =>
        StateSolver.Balance(model, network, deficits, capacity, load) is >= Milliwatts.LeastShortfall and var unserved ? unserved : 0;

    /// <summary>
    /// For the state just found short, sets what one more milliwatt in each channel saves, and returns the dual
    /// objective: the shortfall, or a hair less where the solver's tolerance hides the difference.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Price(double shortfall, int step, Span<double> prices)
    {
        int place = 0;
        while (place < known.Count && Objective(known[place]) < shortfall)
            place++;
        if (place == known.Count)
        {
            place = Math.Min(place, MostKept - 1);
            known.RemoveRange(place, known.Count - place);
            known.Add(SolveDual());
        }

        // Those in frequent use drift to the front.
        int[] dual = known[place];
        (known[place], known[place / 2]) = (known[place / 2], dual);
        prices.Clear();
        foreach (int channel in dual)
        {
            int arc = channel - deficits.Length;
            prices[channel] = arc < 0 || network.Limit(arc) < JointLimit(arc, step) ? 1 : 0;
        }

        return Objective(dual);
    }

    public void Dispose() => solver.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double JointLimit(int arc, int step) =>
        model.Interfaces[arc] is { } limit ? Milliwatts.Of(limit, step) : double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Objective(int[] dual)
    {
        double sum = 0;
        foreach (int channel in dual)
            sum += channel < deficits.Length ? deficits[channel] : -network.Limit(channel - deficits.Length);
        return sum;
    }

    private int[] SolveDual()
    {
        for (int area = 0; area < deficits.Length; area++)
            balances[area].SetLb(deficits[area] / Milliwatts.PerMw);
        for (int arc = 0; arc < flows.Length; arc++)
            flows[arc].SetUb(network.Limit(arc) / Milliwatts.PerMw);
        Solvers.RequireOptimal(solver.Solve(), "the flows of a state");
        bool[] priced = Array.ConvertAll(balances, balance => balance.DualValue() > 0.5);
        int[] tails = model.Topology.Tails;
        return
        [
            .. Enumerable.Range(0, priced.Length).Where(area => priced[area]),
            .. Enumerable.Range(0, tails.Length).Where(arc => priced[tails[arc ^ 1]] && !priced[tails[arc]])
                .Select(arc => priced.Length + arc),
        ];
    }
}
