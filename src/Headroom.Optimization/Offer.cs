using System.Runtime.CompilerServices;

namespace Headroom.Optimization;

/// <summary>
/// A candidate in the two-stage program: a binary variable for each time that it may be built, so that the space of
/// states is the same for every plan (Jirutitijaroen, 2007, section 6.5).
/// </summary>
internal sealed class Offer
{
    private readonly double[][] best;
    private readonly Varying[] worstLoss;

    public Offer(StateModel model, Candidate candidate, int first, int most)
    {
        (First, Most) = (first, most);
        PowerSystem alone = new(model.System.Load, [candidate.Equipment]);
        Components parts = new(alone.WithUncertainty(model.System.Uncertainty), model.Topology);
        double[] constant = parts.Constant();
        Dictionary<int, double[]> series = parts.Changing().ToDictionary();
        Channels = [.. Enumerable.Range(0, constant.Length).Where(at => constant[at] > 0 || series.ContainsKey(at))];
        best = Array.ConvertAll(Channels, at => Array.ConvertAll(series.GetValueOrDefault(at, [0]), mw => mw + constant[at]));
        ChannelLoss[] losses = parts.Found is [var found] ? found.Losses : [];
        worstLoss = Array.ConvertAll(Channels, channel => Array.Find(losses, loss => loss.Channel == channel).Mw?[^1] ?? 0);
        if (parts.Found is [var machine])
        {
            Varying[] lost = Array.ConvertAll(losses.MaxBy(loss => loss.Mw[^1].Nominal).Mw, mw => new Varying(mw.Nominal));
            Machines = new(machine.Kind, machine.Name, machine.Probability, new ChannelLoss(0, lost))
            {
                Copies = machine.Copies,
                Rate = machine.Rate ?? ((_, _) => 0),
            };
        }
    }

    /// <summary>The place of its first variable among those of all offers.</summary>
    public int First { get; }

    /// <summary>How many variables it has.</summary>
    public int Most { get; }

    /// <summary>Its area, or the arcs of its link.</summary>
    public int[] Channels { get; }

    /// <summary>The machines of one build, with nominal losses in a channel of their own; null if they never fail.</summary>
    public Component? Machines { get; }

    /// <summary>The machines of so many builds.</summary>
    public Component MachinesOf(int builds) =>
        Machines! with { Copies = [.. Enumerable.Range(0, builds * Machines.Count)] };

    /// <summary>A nominal loss as the number of machines that would lose as much in their worst state.</summary>
    public double AsOutages(double lostMw) => lostMw / Machines!.Losses[0].Mw[^1].Nominal;

    /// <summary>The milliwatts that some builds add to one of <see cref="Channels"/>, with so many outages among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Supply(int way, int step, int builds, double outages) =>
        Math.Round(builds * best[way][best[way].Length == 1 ? 0 : step] - outages * Milliwatts.Of(worstLoss[way], step));
}
