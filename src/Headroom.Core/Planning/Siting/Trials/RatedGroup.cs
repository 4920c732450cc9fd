using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// The machines of one area or link as one, with the equivalent rate at which each of its capacities is left
/// (Jirutitijaroen, 2007, sections 3.2 and 6.2): the mean, over the states of that capacity, of their rates to any other.
/// </summary>
/// <param name="Table">The capacities, as losses from the best, and their probabilities.</param>
/// <param name="Departure">The rate per hour of each.</param>
internal sealed record RatedGroup(Component Table, double[] Departure)
{
    /// <summary>Machines that would give a group more states than this begin another.</summary>
    private const int MostStates = 20_000;

    /// <summary>A state so remote adds nothing that a double can hold.</summary>
    private const double Negligible = 1e-40;

    /// <summary>The groups of machines that are steady and have rates.</summary>
    public static RatedGroup[] Of(IEnumerable<Component> machines, CancellationToken cancellation = default)
    {
        List<RatedGroup> groups = [];
        foreach (IGrouping<int, Component> channel in machines.GroupBy(Axis.ChannelOf))
        {
            Dictionary<(double Forward, double Backward), (double Probability, double Frequency)> states =
                new() { [(0, 0)] = (1, 0) };
            foreach (Component machine in channel.SelectMany(item => Enumerable.Repeat(item, item.Count)))
            {
                cancellation.ThrowIfCancellationRequested();
                if (states.Count * machine.Probability.Length > 2 * MostStates)
                    Close();
                var before = states;
                states = [];
                foreach ((int state, double chance) in machine.Probability.Index())
                {
                    (double forward, double backward) = Lost(machine, state);
                    double rate = Enumerable.Range(0, machine.Probability.Length)
                        .Where(to => Lost(machine, to) != (forward, backward)).Sum(to => machine.Rate!(state, to));
                    foreach ((var lost, (double probability, double frequency)) in before)
                    {
                        var key = (lost.Forward + forward, lost.Backward + backward);
                        (double known, double leaving) = states.GetValueOrDefault(key);
                        if (chance * probability > Negligible)
                            states[key] = (known + chance * probability, leaving + chance * (frequency + probability * rate));
                    }
                }
            }

            Close();
            void Close()
            {
                var rows = states.OrderBy(row => (row.Key.Forward + row.Key.Backward, row.Key.Forward)).ToArray();
                ChannelLoss[] losses =
                [
                    new(channel.Key, Array.ConvertAll(rows, row => new Varying(row.Key.Forward / Milliwatts.PerMw))),
                    new(channel.Key + 1, Array.ConvertAll(rows, row => new Varying(row.Key.Backward / Milliwatts.PerMw))),
                ];
                Component first = channel.First();
                Component table = new(
                    first.Kind, first.Name, Array.ConvertAll(rows, row => row.Value.Probability), losses[..first.Losses.Length]);
                int earlier = groups.Count(group => group.Table.Losses[0].Channel == channel.Key);
                double[] rates = Array.ConvertAll(rows, row => row.Value.Frequency / row.Value.Probability);
                groups.Add(new(table with { Copies = [earlier] }, rates));
                states = new() { [(0, 0)] = (1, 0) };
            }
        }

        return [.. groups];
    }

    /// <summary>How many joint states groups have.</summary>
    public static double StatesOf(RatedGroup[] groups) =>
        groups.Aggregate(1.0, (product, group) => product * group.Departure.Length);

    /// <summary>Visits every joint state, with its losses taken from the capacity, its probability and its rate.</summary>
    public static void Visit(
        ReadOnlySpan<RatedGroup> groups, double[] capacity, double probability, double rate, Action<double, double> visit)
    {
        if (groups is not [(Component table, double[] departure), .. var rest])
        {
            visit(probability, rate);
            return;
        }

        for (int state = 0; state < departure.Length; state++)
        {
            table.Take(capacity, state, 0);
            Visit(rest, capacity, probability * table.Probability[state], rate + departure[state], visit);
            table.Take(capacity, state, 0, machines: -1);
        }
    }

    /// <summary>Takes the losses of one sample from the capacity, and returns the rate at which that state is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Draw(RatedGroup[] groups, ulong[] keys, long sample, Span<double> capacity)
    {
        double rate = 0;
        for (int place = 0; place < groups.Length; place++)
        {
            (Component table, double[] departure) = groups[place];
            int state = table.StateAt(RandomStream.Uniform(RandomStream.KeyOf(keys[place], sample)), 0);
            table.Take(capacity, state, 0);
            rate += departure[state];
        }

        return rate;
    }

    public static ulong[] Keys(RatedGroup[] groups, long seed) => Array.ConvertAll(groups, group => group.Table.Keys(seed)[0]);

    private static (double Forward, double Backward) Lost(Component machine, int state)
    {
        double[] lost = [.. machine.Losses.OrderBy(loss => loss.Channel).Select(loss => Milliwatts.Of(loss.Mw[state], 0)), 0];
        return (lost[0], lost[1]);
    }
}
