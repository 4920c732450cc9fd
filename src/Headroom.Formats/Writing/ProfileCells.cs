namespace Headroom.Formats;

/// <summary>Turns figures into cells, and gathers the profiles that they follow, each under a name of its own.</summary>
internal sealed class ProfileCells(List<string> lost)
{
    private readonly Dictionary<(Profile Profile, double Scale), string> nameOf = [];
    private readonly Dictionary<string, (Profile Profile, double Scale)> byName = [];

    public bool IsEmpty => byName.Count == 0;

    /// <summary>
    /// What a rating is multiplied by, and its profile divided by, to keep the profile within 1. It is a power of two, which
    /// changes no digit of their product.
    /// </summary>
    public static double ScaleOf(Varying rating) =>
        rating.Profile is { Max: > 1 and double most } ? Math.ScaleB(1, Math.ILogB(Math.BitDecrement(most)) + 1) : 1;

    /// <summary>The nominal value and the profile's name; both empty for null or for the <paramref name="usual"/> value.</summary>
    public (string, object?)[] Cells(Figure figure, Varying? value, Varying? usual = null, string? profileColumn = null)
    {
        profileColumn ??= figure.ProfileName;
        if (value is not { } given || value == usual)
            return [(figure.Name, null), (profileColumn, null)];
        double scale = figure.IsRating ? ScaleOf(given) : 1;
        string? name = given.Profile is { } profile ? TextMark.Write(NameOf(profile, scale)) : null;
        return [(figure.Name, given.Nominal * scale), (profileColumn, name)];
    }

    public CellTable Table(TimeCells time)
    {
        string[] names = [.. byName.Keys.Order(NameOrder.Instance)];
        (Profile Profile, double Scale)[] columns = Array.ConvertAll(names, name => byName[name]);
        return time.Table(
            "profiles",
            Array.ConvertAll(names, name => TextMark.Write(name, isHeader: true)),
            (column, step) => columns[column].Profile.Values[step] / columns[column].Scale);
    }

    private string NameOf(Profile profile, double scale)
    {
        if (nameOf.TryGetValue((profile, scale), out string? name))
            return name;
        string stem = NameCells.Tidy(profile.Name);
        name = stem;
        for (int copy = 2; byName.TryGetValue(name, out var other); copy++)
        {
            if (other.Scale == scale && other.Profile.Values.SequenceEqual(profile.Values))
                break;
            name = Invariant($"{stem} {copy}");
        }

        if (byName.TryAdd(name, (profile, scale)) && scale != 1)
            lost.Add(Invariant($"The nominal ratings that follow {Problems.Quote(name)}: times {scale}, to keep it within 1."));
        return nameOf[(profile, scale)] = name;
    }
}
