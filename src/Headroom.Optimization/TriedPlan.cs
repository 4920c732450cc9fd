namespace Headroom.Optimization;

/// <summary>
/// A plan tried in the program, with its cut: no plan's recourse is below the intercept less its builds' savings.
/// </summary>
/// <param name="Plan">The counts.</param>
/// <param name="Investment">The first stage's part of the objective.</param>
/// <param name="Recourse">The second stage's: the expected outage cost, or unserved energy.</param>
/// <param name="Intercept">The cut's value with nothing built.</param>
/// <param name="Savings">By how much each variable lowers the cut.</param>
/// <param name="ShortStates">How many states were short under the plan.</param>
internal sealed record TriedPlan(
    int[] Plan, double Investment, double Recourse, double Intercept, double[] Savings, int ShortStates)
{
    public double Objective => Investment + Recourse;
}
