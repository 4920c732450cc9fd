namespace Headroom;

/// <summary>A continuous-time chain as it is seen at the start of each step, which leaves its steady state as it is.</summary>
internal sealed class StepChain
{
    private readonly double[] first;
    private readonly double[][] next;
    private readonly float[] stayScales;

    public StepChain(MarkovChain chain, double stepHours)
    {
        double[][] moves = chain.TransitionMatrix(stepHours);
        for (int state = 0; state < moves.Length; state++)
            moves[state][state] = 0;
        first = Cumulative(chain.SteadyState());
        next = Array.ConvertAll(moves, Cumulative);
        stayScales = Array.ConvertAll(moves, row => StayDraws.Scale(row.Sum()));
        MovesPerStep = chain.SteadyState().Select((probability, state) => probability * moves[state].Sum()).Sum();
    }

    /// <summary>The mean number of changes of state in a step.</summary>
    public double MovesPerStep { get; }

    public int FirstState(double uniform) => Pick(first, uniform);

    public int NextState(int state, double uniform) => Pick(next[state], uniform);

    public float StayScale(int state) => stayScales[state];

    private static int Pick(double[] cumulative, double uniform)
    {
        double point = uniform * cumulative[^1];
        int state = 0;
        while (cumulative[state] < point)
            state++;
        return state;
    }

    private static double[] Cumulative(double[] weights)
    {
        double sum = 0;
        return Array.ConvertAll(weights, weight => sum += weight);
    }
}
