using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Headroom;

/// <summary>Feeds values to SHA-256, each list with its length or its end, so that no two sequences give the same bytes.</summary>
internal sealed class DigestWriter : IDisposable
{
    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly byte[] buffer = new byte[1 << 14];

    /// <summary>Thousands of units may follow one profile, which is read only once.</summary>
    private readonly Dictionary<Profile, string> profiles = [];

    private int used;

    public DigestWriter Add(params ReadOnlySpan<double> numbers)
    {
        Put(numbers.Length);
        foreach (double number in numbers)
            Put(number);
        return this;
    }

    public DigestWriter Add(double? number) => number is { } given ? Add([given]) : Add(ReadOnlySpan<double>.Empty);

    public DigestWriter Add(params ReadOnlySpan<string?> texts)
    {
        Put(texts.Length);
        foreach (string? text in texts)
        {
            Put(text?.Length ?? -1);
            Flush();
            hash.AppendData(Encoding.UTF8.GetBytes(text ?? ""));
        }

        return this;
    }

    public DigestWriter Add(params ReadOnlySpan<Varying> figures)
    {
        Put(figures.Length);
        foreach (Varying figure in figures)
        {
            Put(figure.Nominal);
            Add(figure.Profile is { } profile ? DigestOf(profile) : null);
        }

        return this;
    }

    /// <summary>Adds a list through <paramref name="add"/>; null counts as an empty one.</summary>
    public void Each<T>(IEnumerable<T>? items, Action<T> add)
    {
        foreach (T item in items ?? [])
        {
            Put(1);
            add(item);
        }

        Put(0);
    }

    /// <summary>The hash in hexadecimal digits.</summary>
    public string Finish()
    {
        Flush();
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    public void Dispose() => hash.Dispose();

    private string DigestOf(Profile profile)
    {
        if (profiles.TryGetValue(profile, out string? known))
            return known;
        using DigestWriter own = new();
        return profiles[profile] = own.Add(profile.Values).Finish();
    }

    private void Put(double number)
    {
        if (used == buffer.Length)
            Flush();
        BinaryPrimitives.WriteDoubleLittleEndian(buffer.AsSpan(used), number == 0 ? 0 : number); // −0 is 0
        used += sizeof(double);
    }

    private void Flush()
    {
        hash.AppendData(buffer, 0, used);
        used = 0;
    }
}
