namespace Headroom.Formats;

/// <summary>Writes the content of format version 1, which <see cref="CheckpointReader"/> reads in the same order.</summary>
internal sealed class CheckpointWriter(BinaryWriter writer)
{
    public void Write(Checkpoint checkpoint)
    {
        RunPart part = checkpoint.Part;
        Write(part.Key);
        writer.Write(part.Shard.Number);
        Write(part.Frame);
        Optional(part.Rule.Target, writer.Write);
        writer.Write(part.Rule.Batches.Count);
        writer.Write(part.Rule.Batches.Size);
        writer.Write(part.Rule.Batches.Larger);
        writer.Write(part.Done);
        writer.Write(part.IsFinished);
        writer.Write(part.Tally.Length);
        writer.Write(part.Tally);
        List(checkpoint.Warnings, writer.Write);
        Optional(checkpoint.Outline);
    }

    private void Write(RunKey key)
    {
        writer.Write(key.Engine);
        writer.Write(key.System);
        writer.Write(key.Method);
        writer.Write(key.Seed);
        Optional(key.Samples, writer.Write);
        Optional(key.Precision, writer.Write);
        writer.Write(key.WellBeing);
        writer.Write(key.Shards);
    }

    private void Write(ResultFrame frame)
    {
        writer.Write(frame.SystemName);
        writer.Write(frame.PeriodHours);
        List(frame.Areas, writer.Write);
        List(frame.DemandMwh, writer.Write);
        writer.Write(frame.KnowsPeaks);
        writer.Write(frame.CountsEvents);
        Optional(frame.Note);
        writer.Write(frame.Period is not null);
        if (frame.Period is not { } period)
            return;

        writer.Write(period.Timeline.StepCount);
        writer.Write(period.Timeline.Step.Ticks);
        Optional(period.Timeline.Start?.Ticks, writer.Write);
        List(period.Timeline.ClockChanges, change =>
        {
            writer.Write(change.Step);
            writer.Write(change.Ahead.Ticks);
        });
        List(period.Load?.TotalMw.ToArray() ?? [], writer.Write);
        List(period.Links, link =>
        {
            writer.Write(link.From);
            writer.Write(link.To);
        });
        List(period.Stores, store =>
        {
            Optional(store.Name);
            writer.Write((ulong)(store.Initial >> 64));
            writer.Write((ulong)store.Initial);
        });
    }

    private void List<T>(IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (T item in items)
            write(item);
    }

    private void Optional<T>(T? value, Action<T> write)
        where T : struct
    {
        writer.Write(value is not null);
        if (value is { } given)
            write(given);
    }

    private void Optional(string? text)
    {
        writer.Write(text is not null);
        if (text is not null)
            writer.Write(text);
    }
}
