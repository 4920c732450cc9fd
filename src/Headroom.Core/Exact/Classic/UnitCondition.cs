namespace Headroom;

/// <summary>All that can change about a unit from step to step.</summary>
/// <param name="Factor">The value of its profile.</param>
/// <param name="Down">The chance that a machine is down.</param>
/// <param name="Up">The chance that it is up, which may be too small to be found as one minus the other.</param>
/// <param name="InService">How many of its machines are not out for maintenance.</param>
internal readonly record struct UnitCondition(double Factor, double Down, double Up, int InService)
{
    /// <summary>The condition in the first step, before any maintenance.</summary>
    public static UnitCondition First(GeneratingUnit unit) =>
        new(unit.CapacityMw.Profile?.Values[0] ?? 1, unit.Outage.ForcedOutageRate, 1 - unit.Outage.ForcedOutageRate, unit.Count);

    public UnitCondition Entering(int step, GeneratingUnit unit)
    {
        UnitCondition next = this with { Factor = unit.CapacityMw.Profile?.Values[step] ?? 1 };
        if (!Fleet.HasChangingOutages(unit) || unit.Outage.Chances is not { } chances)
            return next;
        (double down, double up) = ChangingUnits.Advanced((Down, Up), chances, step);
        return next with { Down = down, Up = up };
    }

    /// <summary>
    /// The unit's states, none of them impossible; <paramref name="nominal"/> is <see cref="CapacityStates.Of"/> it.
    /// </summary>
    public CapacityStates States(GeneratingUnit unit, CapacityStates nominal)
    {
        double mw = unit.CapacityMw.Nominal * Factor;
        return mw == 0 || InService == 0 ? new([0], [1], 1)
            : !Fleet.HasChangingOutages(unit) ? nominal.Times(Factor) with { Count = InService }
            : Down == 0 || Up == 0 ? new([Down == 0 ? mw : 0], [1], InService)
            : new([0, mw], [Down, Up], InService);
    }
}
