namespace Headroom;

/// <summary>The ways out of one state of a chain in continuous time.</summary>
internal sealed class Moves(IEnumerable<double> rateToEachState)
{
    private readonly double[] before = Cumulative.Of(rateToEachState);

    /// <summary>The rate per hour of leaving.</summary>
    public double Rate => before[^1];

    /// <summary>The moves out of each of so many states.</summary>
    public static Moves[] Of(int states, Func<int, int, double> rate) =>
        [.. Enumerable.Range(0, states).Select(from => new Moves(Enumerable.Range(0, states).Select(to => rate(from, to))))];

    /// <summary>The hours until the first of some moves whose rates add up to <paramref name="rate"/>; infinite for 0.</summary>
    public static double Wait(double rate, ref RandomStream stream) => -Math.Log(stream.NextUniform()) / rate;

    public int Next(ref RandomStream stream) => Cumulative.Find(before, stream.NextUniform() * Rate);
}
