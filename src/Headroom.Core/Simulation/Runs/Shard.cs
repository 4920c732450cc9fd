namespace Headroom;

/// <summary>One of several nearly equal parts of a run, numbered from 1. It holds whole batches.</summary>
internal readonly record struct Shard(int Number, int Count)
{
    /// <summary>The names of so many files still fit on one command line.</summary>
    public const int MostCount = 10_000;

    public static Shard Whole => new(1, 1);

    /// <summary>Its first batch, and the one after its last.</summary>
    public (long From, long To) Within(Batches batches) => (batches.Count * (Number - 1) / Count, batches.Count * Number / Count);

    public override string ToString() => Invariant($"{Number}/{Count}");
}
