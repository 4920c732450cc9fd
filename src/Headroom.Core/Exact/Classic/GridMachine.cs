namespace Headroom;

/// <summary>Independent, identical machines whose capacities are whole steps of a grid.</summary>
/// <param name="Steps">The capacity of each state, never falling.</param>
/// <param name="Probability">The probability of each state.</param>
/// <param name="Count">How many machines there are.</param>
internal readonly record struct GridMachine(int[] Steps, double[] Probability, int Count)
{
    /// <summary>The greatest capacity of all of them together.</summary>
    public int Reach => Count * Steps[^1];
}
