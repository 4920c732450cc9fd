using System.Collections.Immutable;

namespace Headroom.Formats;

/// <summary>Reads what <see cref="CheckpointWriter"/> wrote. Arguments are evaluated from left to right, in the file's order.</summary>
internal sealed class CheckpointReader(BinaryReader reader)
{
    public Checkpoint Read()
    {
        RunKey key = new(
            Engine: reader.ReadInt32(),
            System: reader.ReadString(),
            Method: reader.ReadString(),
            Seed: reader.ReadInt64(),
            Samples: Optional(reader.ReadInt64),
            Precision: Optional(reader.ReadDouble),
            WellBeing: reader.ReadBoolean(),
            Shards: reader.ReadInt32());
        Shard shard = new(reader.ReadInt32(), key.Shards);
        ResultFrame frame = ReadFrame();
        StoppingRule rule = new(
            key.Seed, Optional(reader.ReadDouble), new(reader.ReadInt64(), reader.ReadInt64(), reader.ReadInt64()), frame.GivesEnergy);
        RunPart part = new(key, shard, rule, frame, Done: reader.ReadInt64(), IsFinished: reader.ReadBoolean(), reader.ReadBytes(Count()));
        Checkpoint checkpoint = new(part, List(reader.ReadString), OptionalText());
        return reader.BaseStream.Position == reader.BaseStream.Length && shard.Number >= 1 && shard.Number <= shard.Count
            ? checkpoint
            : throw new InvalidDataException();
    }

    private ResultFrame ReadFrame()
    {
        ResultFrame frame = new(
            reader.ReadString(), reader.ReadDouble(), List(reader.ReadString), List(reader.ReadDouble), KnowsPeaks: reader.ReadBoolean())
        {
            CountsEvents = reader.ReadBoolean(),
            Note = OptionalText(),
        };
        if (!reader.ReadBoolean())
            return frame;

        Timeline timeline = new(reader.ReadInt32(), new(reader.ReadInt64()), Optional(() => new DateTime(reader.ReadInt64())))
        {
            ClockChanges = List(() => (reader.ReadInt32(), new TimeSpan(reader.ReadInt64()))),
        };
        Dictionary<string, double[]> total = new() { [Load.OnlyArea] = [.. List(reader.ReadDouble)] };
        return frame with
        {
            Period = new(
                timeline,
                total[Load.OnlyArea] is [] ? null : new(timeline, total, isDailyPeaks: !frame.GivesEnergy, cycle: null),
                List(() => (reader.ReadInt32(), reader.ReadInt32())),
                List(() => (OptionalText(), new Int128(reader.ReadUInt64(), reader.ReadUInt64())))),
        };
    }

    private int Count() =>
        reader.ReadInt32() is >= 0 and int count && count <= reader.BaseStream.Length ? count : throw new InvalidDataException();

    private ImmutableArray<T> List<T>(Func<T> read) => [.. Enumerable.Range(0, Count()).Select(_ => read())];

    private T? Optional<T>(Func<T> read)
        where T : struct => reader.ReadBoolean() ? read() : null;

    private string? OptionalText() => reader.ReadBoolean() ? reader.ReadString() : null;
}
