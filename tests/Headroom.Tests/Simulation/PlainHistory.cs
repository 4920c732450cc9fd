namespace Headroom.Tests;

/// <summary>A machine's state in every step, drawn one stay at a time with no vectors and no windows.</summary>
internal static class PlainHistory
{
    public static bool[] Up(Equipment equipment, int copy, Timeline timeline, long seed, long sample)
    {
        var up = Enumerable.Repeat(true, timeline.StepCount).ToArray();
        var outage = equipment.Outage;
        if (!outage.CanFail)
            return up;
        var machine = RandomStream.KeyOf(seed, equipment.Kind, equipment.Name, copy);
        var chances = outage.ChancesPerStep(timeline.StepHours);
        if (outage.VariesWithTime)
            return [.. Losses(new VaryingHistory(machine, outage.ForcedOutageRate, chances, up.Length, 1), up.Length, sample).Select(x => x == 0)];

        var key = RandomStream.KeyOf(machine, sample);
        int Stay(int number, bool down)
        {
            var word = RandomStream.Mix(key + (ulong)(number / 16 * 16 + (down ? 8 : 0) + number % 16 / 2 + 1) * RandomStream.Gamma);
            var scale = StayDraws.Scale((down ? chances.Repair : chances.Failure).Max);
            return 1 + (int)Math.Min(Exponential((uint)(word >> (number % 2 * 32))) * scale, StayDraws.Longest);
        }

        var startsDown = (key >> 11) / (double)(1L << 53) < outage.ForcedOutageRate;
        for (int number = 0, step = 0; step < up.Length; number++)
        {
            step += number == 0 && startsDown ? 0 : Stay(number, false);
            for (var end = step + Stay(number, true); step < Math.Min(end, up.Length); step++)
                up[step] = false;
        }

        return up;
    }

    /// <summary>The capacity of one machine of a unit in every step.</summary>
    public static double[] AvailableMw(GeneratingUnit unit, int copy, Timeline timeline, long seed, long sample)
    {
        if (unit.States is not { Chain: { } chain } states)
            return [.. Up(unit, copy, timeline, seed, sample).Select((up, step) => up ? unit.CapacityMw.At(step) : 0)];
        var history = new ChainHistory(
            RandomStream.KeyOf(seed, unit.Kind, unit.Name, copy), new(chain, timeline.StepHours), [.. Enumerable.Range(0, chain.States.Length)]);
        return [.. Losses(history, timeline.StepCount, sample).Select((state, step) => new Varying(states.AvailableMw[state], unit.CapacityMw.Profile).At(step))];
    }

    /// <summary>The scalar twin of <see cref="StayDraws.Exponential"/>.</summary>
    public static float Exponential(uint bits)
    {
        float scaled = (int)(bits >> 1 | 1);
        var k = 31 - MathF.ILogB(scaled);
        if (MathF.ScaleB(scaled, k - 31) >= MathF.Sqrt(2))
            k--;
        var f = k == 0 ? (int)(bits | 1) * (1f / (1L << 32)) : MathF.ScaleB(scaled, k - 31) - 1;
        var s = f / (f + 2);
        var square = s * s;
        return k * 0.69314718f - s * (((square * (2f / 7) + 2f / 5) * square + 2f / 3) * square + 2);
    }

    private static int[] Losses(History history, int steps, long sample)
    {
        var log = new OutageLog();
        log.Open(0, steps);
        history.Draw(sample, log);
        var losses = new int[steps];
        for (var i = 0; i < log.Count; i++)
            losses.AsSpan(log.Starts[i]..log.Ends[i]).Fill(log.Losses[i]);
        return losses;
    }
}
