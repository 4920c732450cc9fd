namespace Headroom.Formats;

/// <summary>Reports where rows fail to run evenly: as an error, or as a warning where the user chose a cure.</summary>
internal sealed class StepFaults(StampRows stamps, StepOrder order, List<int> blanks, TimeOptions options, Problems problems)
{
    private const string GapAdvice = "To fill gaps, add --gaps linear, previous, previous-day or zero";

    private (long Count, int First) filled;
    private (long Count, int First) merged;

    public void Report()
    {
        int before = problems.Count;
        if (!stamps.IsDated && order.Instants[0] > 0)
            Unexpected(order.Indices[0], $"the first {stamps.Kind} to be 1");
        if (order.Step == 0 && (order.Indices.Length == 1 || options.Duplicates is not null))
            Unexpected(order.Indices[0], "at least two times, which set the length of a step, or --step-minutes");
        for (int i = 1; i < order.Indices.Length && problems.Count - before < 1_000; i++)
        {
            long length = order.Instants[i] - order.Instants[i - 1];
            if (length == 0)
                Duplicate(order.Indices[i - 1], order.Indices[i]);
            else if (length != order.Step)
                Gap(order.Indices[i - 1], order.Indices[i], length);
        }

        // A mistyped year must not turn into years of invented values.
        if (filled.Count > Math.Max(24, 3L * order.Indices.Length))
            Unexpected(filled.First, $"fewer gaps after it: {Count(filled.Count, "step")} are missing, too many to fill");
        else if (filled.Count > 0)
            problems.Warn(
                $"{stamps.Label}: filled {Count(filled.Count, "missing step")}, the first after {Where(filled.First)}.");
        if (merged.Count > 0)
            problems.Warn($"{stamps.Label}: merged {Count(merged.Count, "duplicate row")}, the first at {Where(merged.First)}.");
    }

    private static string Count(long count, string what) => Invariant($"{count:N0} {what}{(count == 1 ? "" : "s")}");

    private void Duplicate(int previous, int index)
    {
        if (options.Duplicates is not null)
        {
            merged = (merged.Count + 1, merged.Count == 0 ? index : merged.First);
            return;
        }

        string cause = stamps.Offsets is null && stamps.Clocks[index] != stamps.Clocks[previous]
            ? $", since the clocks of {order.Zone!.Id} skip an hour here"
            : "";
        Unexpected(
            Math.Max(previous, index),
            Invariant(
                $"each {stamps.Kind} once, but this is a duplicate of row {stamps.Rows[Math.Min(previous, index)]}{cause}. ")
            + "To keep one, add --duplicates first, last or mean");
    }

    private void Gap(int previous, int index, long length)
    {
        (long steps, long rest) = Math.DivRem(length, order.Step);
        string step = stamps.Kind == "time" ? Invariant($"time {order.Step / 60.0:G6} minutes") : stamps.Kind;
        string after = $"the {step} after {stamps.Show(previous)}, but this is";
        if (rest != 0)
        {
            string advice = "If the step changes, give the shortest with --step-minutes, and add --gaps previous";
            Unexpected(index, $"{after} a {(steps == 0 ? "shorter" : "longer")} step. {advice}");
        }
        else if (options.Gaps is not null)
        {
            filled = (filled.Count + steps - 1, filled.Count == 0 ? previous : filled.First);
        }
        else if (BlankBetween(previous, index) is >= 0 and int blank)
        {
            string found = $"an empty cell or no number for {stamps.Show(blank)}";
            problems.Add(
                Invariant($"{stamps.Label}, row {stamps.Rows[blank]}: found {found}; expected a number, since this leaves ")
                + $"a gap of {Count(steps - 1, "step")}. {GapAdvice}.",
                $"{stamps.Label}/steps");
        }
        else
        {
            Unexpected(index, $"{after} a gap of {Count(steps - 1, "step")}. {GapAdvice}");
        }
    }

    /// <summary>A row with no figure that stands between two others in the file and in time; -1 if none does.</summary>
    private int BlankBetween(int previous, int next) => blanks
        .Skip(~blanks.BinarySearch(Math.Min(previous, next)))
        .TakeWhile(blank => blank < Math.Max(previous, next))
        .FirstOrDefault(
            blank => stamps.Clocks[blank] >= stamps.Clocks[previous] && stamps.Clocks[blank] <= stamps.Clocks[next]
                && (stamps.Clocks[blank] - stamps.Clocks[previous]) % order.Step == 0,
            -1);

    private string Where(int index) => Invariant($"{stamps.Show(index)} in row {stamps.Rows[index]}");

    private void Unexpected(int index, string expected) => stamps.Unexpected(problems, index, expected);
}
