namespace Headroom;

/// <summary>
/// An axis that holds candidates. It has the states of every plan at once, and a plan gives no probability to those that
/// it cannot reach (Jirutitijaroen, 2007, sections 4.3 and 5.2.1).
/// </summary>
/// <param name="existing">The machines already there.</param>
/// <param name="members">
/// Each candidate's place in a plan, and what it adds when built 0, 1, 2… times, all on the same states.
/// </param>
internal sealed class PlanAxis(Axis existing, (int Place, Axis[] Built)[] members)
{
    /// <summary>The most states of all the variants that are kept: about 100 MB.</summary>
    private const double MostStates = 3e6;

    private readonly Dictionary<string, Axis> variants = [];

    /// <summary>The places in a plan of its candidates.</summary>
    public int[] Places { get; } = Array.ConvertAll(members, member => member.Place);

    /// <summary>The probabilities under a plan. Plans that agree on its candidates get the same object.</summary>
    public Axis Under(IReadOnlyList<int> counts)
    {
        string key = string.Join(' ', Places.Select(place => counts[place]));
        if (variants.TryGetValue(key, out Axis? known))
            return known;
        Axis axis = Compute(counts);
        Require.That(
            (variants.Count + 1.0) * axis.Length <= MostStates,
            "An area's candidates have too many combinations to decompose. Lower max_count, or use --search auto.");
        return variants[key] = axis;
    }

    /// <summary>As <see cref="Under"/>, but nothing is kept.</summary>
    public Axis Compute(IReadOnlyList<int> counts) => Sum(member => member.Built[counts[member.Place]]);

    /// <summary>The probabilities when each candidate's count is drawn with the given weights.</summary>
    public Axis Mixed(Func<int, int, double> weight) => Sum(member =>
    {
        double whole = Enumerable.Range(0, member.Built.Length).Sum(count => weight(member.Place, count));
        return new(existing.Channel, existing.IsLink, member.Built.SelectMany((axis, count) => axis.States.Select(
            state => (state.Forward, state.Backward, state.Probability * weight(member.Place, count) / whole))));
    });

    private Axis Sum(Func<(int Place, Axis[] Built), Axis> added) =>
        existing.Plus(members.Select(added).Aggregate((a, b) => a.Plus(b)));
}
