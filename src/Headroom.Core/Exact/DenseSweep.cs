using System.Numerics;
using System.Runtime.InteropServices;

namespace Headroom;

/// <summary>
/// Adds several machines in one pass down a table, each following the one before by its own reach. A large table then
/// comes from memory once for them all, and every cell still gets the sums that it would get one machine at a time.
/// </summary>
internal sealed class DenseSweep
{
    /// <summary>The cells between the first machine and the last, which should stay in the processor's cache.</summary>
    private const int MostReach = 24_000;

    private const int Stride = 2048;

    private readonly List<GridOutage> outages = [];

    /// <summary>Where each machine's outages stand in the list, and the lowest cell that it has written.</summary>
    private readonly List<(Range Outages, int Done)> machines = [];

    /// <summary>How many cells the machines add to the table.</summary>
    public int Reach { get; private set; }

    /// <summary>Whether one more machine is worth adding to this pass over a table of so many cells.</summary>
    public bool HasRoom(int reach, int cells) => Reach == 0 || Reach + reach <= Math.Min(MostReach, cells / 16);

    /// <summary>Takes a machine, whose outages fall to 0.</summary>
    public void Take(ReadOnlySpan<GridOutage> machine)
    {
        Reach += machine[0].Steps;
        machines.Add((outages.Count..(outages.Count + machine.Length), Reach));
        outages.AddRange(machine);
    }

    /// <summary>Adds the machines taken to the cells from start to end, which have their reach free on each side.</summary>
    public void Run(double[] cells, double[]? flows, int start, int end, double floor)
    {
        for (int front = machines.Count > 1 ? end : start; Reach > 0; front -= Stride)
        {
            int ready = front;
            foreach (ref (Range Outages, int Done) machine in CollectionsMarshal.AsSpan(machines))
            {
                // Until the last round, which finishes every machine, each writes whole vectors and no cell twice.
                ReadOnlySpan<GridOutage> states = CollectionsMarshal.AsSpan(outages)[machine.Outages];
                int to = end + machine.Done, free = Math.Max(0, to - ready - states[0].Steps);
                ready = front <= start ? start : to - (free - free % Vector<double>.Count);
                DenseSums.Add(cells, flows, ready, to, states, floor);
                machine.Done = ready - end;
            }

            Reach = front <= start ? 0 : Reach;
        }

        machines.Clear();
        outages.Clear();
    }
}
