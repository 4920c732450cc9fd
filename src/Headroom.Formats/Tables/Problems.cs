namespace Headroom.Formats;

/// <summary>Collects what is wrong with the input, so that all of it is told at once.</summary>
internal sealed class Problems(Action<string>? warn)
{
    private const int MostInGroup = 10;
    private const int MostInAll = 100;

    private readonly List<string> listed = [];
    private readonly Dictionary<string, int> groups = [];

    /// <summary>How many problems were found, listed or not.</summary>
    public int Count { get; private set; }

    /// <summary>A user's text in quotes, cut short and with no control characters, fit for a terminal.</summary>
    public static string Quote(ReadOnlySpan<char> text) => $"'{Plain(text)}'";

    public static string Plain(ReadOnlySpan<char> text)
    {
        char[] shown = text[..Math.Min(text.Length, 80)].ToArray();
        for (int i = 0; i < shown.Length; i++)
            shown[i] = char.IsControl(shown[i]) ? '\uFFFD' : shown[i];
        return new string(shown) + (text.Length > shown.Length ? "..." : "");
    }

    /// <summary>The first names of a list, for a message.</summary>
    public static string List(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(20).Select(name => Plain(name)))
            + (names.Count > 20 ? Invariant($" and {names.Count - 20:N0} more") : "");

    /// <summary>Adds a problem. Only the first few of a group are listed, so that one bad column does not hide the rest.</summary>
    public void Add(string problem, string? group = null)
    {
        Count++;
        int inGroup = group is null ? 1 : groups[group] = groups.GetValueOrDefault(group) + 1;
        if (inGroup <= MostInGroup && listed.Count < MostInAll)
            listed.Add(problem);
    }

    public void Warn(string warning) => warn?.Invoke(warning);

    /// <summary>
    /// Builds part of the model; if the model refuses it, adds the reasons under <paramref name="place"/> and gives null.
    /// </summary>
    public T? Build<T>(string place, Func<T> build)
        where T : class
    {
        try
        {
            return build();
        }
        catch (HeadroomException refusal)
        {
            foreach (string problem in refusal.Problems)
                Add($"{place}: {problem}");
            return null;
        }
    }

    public void ThrowIfAny()
    {
        if (Count > listed.Count)
            throw new HeadroomException([.. listed, Invariant($"At least {Count - listed.Count:N0} more problems are not listed.")]);
        if (Count > 0)
            throw new HeadroomException(listed);
    }
}
