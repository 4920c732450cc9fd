using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Puts the planned outages into a log, and cuts out of each forced outage what a planned one of its machine covers. So
/// no capacity is lost twice, and the random histories are those of the system with no maintenance.
/// </summary>
/// <param name="outages">The steps of each planned outage, and the loss of its whole machine.</param>
/// <param name="stretchesOfLoss">For each loss, its machine's planned outages in rising order; null where there is none.</param>
internal sealed class MaintenancePlan((int From, int To, int Loss)[] outages, (int From, int To)[]?[] stretchesOfLoss)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(OutageLog log)
    {
        // What is left after a planned outage goes to the end of the log, where this loop meets it again.
        for (int entry = 0; entry < log.Count; entry++)
        {
            int loss = log.Losses[entry];
            foreach ((int from, int to) in stretchesOfLoss[loss].AsSpan())
            {
                int start = log.From + log.Starts[entry], end = log.From + log.Ends[entry];
                if (start >= to || end <= from)
                    continue;
                log.Ends[entry] = Math.Max(start, from) - log.From;
                if (end > to)
                    log.Add(to, end, loss);
                break;
            }
        }

        foreach ((int from, int to, int loss) in outages)
        {
            if (from < log.To && to > log.From)
                log.Add(from, to, loss);
        }
    }
}
