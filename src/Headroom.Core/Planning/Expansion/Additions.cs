namespace Headroom;

/// <summary>How many times each candidate of an expansion has been built so far, by the candidate's place.</summary>
internal sealed class Additions(int[] times) : IEquatable<Additions>
{
    public int this[int kind] => times[kind];

    public Additions With(int kind, int count)
    {
        int[] changed = [.. times];
        changed[kind] = count;
        return new(changed);
    }

    public bool Equals(Additions? other) => other is not null && times.AsSpan().SequenceEqual(other.Times);

    public override bool Equals(object? obj) => Equals(obj as Additions);

    public override int GetHashCode()
    {
        HashCode hash = default;
        foreach (int count in times)
            hash.Add(count);
        return hash.ToHashCode();
    }

    private int[] Times => times;
}
