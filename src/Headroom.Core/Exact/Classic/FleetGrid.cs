namespace Headroom;

/// <summary>
/// Machines on the coarsest grid that holds their capacities exactly. Level n is the least capacity plus n steps.
/// </summary>
/// <param name="LeastMw">The capacity with every machine at its least.</param>
/// <param name="StepMw">The highest common factor of the outages.</param>
/// <param name="Machines">Those that have more than one capacity, each counted from its own least.</param>
internal sealed record FleetGrid(double LeastMw, double StepMw, GridMachine[] Machines)
{
    /// <summary>The level with every machine at its greatest.</summary>
    public int Top { get; } = Machines.Sum(machine => machine.Reach);

    /// <summary>The states of all machines together.</summary>
    public double Terms => Machines.Sum(machine => (double)machine.Count * machine.Steps.Length);

    /// <summary>The grid for loads up to a peak; null if it would need more than <paramref name="mostLevels"/>.</summary>
    public static FleetGrid? Of(CapacityStates[] machines, double peakMw, int mostLevels)
    {
        // A state that meets the peak alone is as good as any other that does, so it neither refines nor stretches the grid.
        CapacityStates[] uncertain = [.. machines.Where(machine => machine.SpanMw > 0 && machine.Mw[0] < peakMw)];
        CapacityStates[] below =
            [.. uncertain.Select(machine => machine with { Mw = Array.FindAll(machine.Mw, mw => mw < peakMw) })];
        double? common = Array.Exists(below, machine => machine.SpanMw > 0) ? DecimalGrid.CommonStep(below) : Math.Max(peakMw, 1);
        if (common is not { } step)
            return null;
        double Steps(CapacityStates machine, double mw) =>
            mw < peakMw ? Math.Round((mw - machine.Mw[0]) / step) : Math.Ceiling((peakMw - machine.Mw[0]) / step);
        if (uncertain.Sum(machine => machine.Count * Steps(machine, machine.Mw[^1])) >= mostLevels)
            return null;
        return new(
            machines.Sum(machine => machine.Count * machine.Mw[0]),
            step,
            Array.ConvertAll(uncertain, machine => new GridMachine(
                Array.ConvertAll(machine.Mw, mw => (int)Steps(machine, mw)), machine.Probability, machine.Count)));
    }

    /// <summary>What a method that needs such a grid cannot do, in words that follow its name.</summary>
    public static string Bound(int mostLevels) =>
        Invariant($"needs a step that divides every unit's capacity and gives at most {mostLevels:N0} levels, and there is none");

    /// <summary>The highest level that is short of a load; −1 if none is.</summary>
    public int LastShort(double loadMw) =>
        (int)Math.Clamp(Math.Floor((loadMw - Tolerance.ShortfallMw - LeastMw) / StepMw), -1, Top);
}
