namespace Headroom.Formats;

/// <summary>
/// The one place where columns are matched to known names. A reader asks for each name that it knows; what is then left
/// is a near miss, an extra column or, in a table with a column an area or profile, data.
/// </summary>
internal sealed class Header
{
    private static readonly string[] Remarks =
        ["comment", "comments", "note", "notes", "remark", "remarks", "description", "owner", "source", "index", "unnamed0"];

    private readonly List<(Column Column, string Key)> unclaimed = [];
    private readonly Dictionary<string, Column?> asked = [];
    private readonly List<string> names = [];
    private readonly List<string> known = [];
    private readonly List<string> absent = [];
    private readonly List<string[]> missing = [];
    private readonly string label;
    private readonly string place;
    private readonly Problems problems;
    private List<string>? recorded;

    public Header(HeaderRow row, string label, Problems problems)
    {
        this.label = label;
        this.problems = problems;
        place = Invariant($"{label}, row {row.Number}");
        (Cells, LastRow, Notes) = (row.Names, row.LastNumber, row.Titles.ConvertAll(title => title.Text));
        for (int index = 0; index < Width; index++)
        {
            string name = TextMark.Read(Cells[index], isHeader: true);
            if (name.Length == 0)
            {
                Unnamed.Add(index);
                continue;
            }

            names.Add(name);
            bool isMarked = TextMark.IsMarked(Cells[index], isHeader: true);
            unclaimed.Add((new(index, name) { IsMarked = isMarked }, isMarked ? "" : Spelling.Key(name)));
        }
    }

    /// <summary>The names as they stand.</summary>
    public string[] Cells { get; }

    public int Width => Cells.Length;

    /// <summary>The row after which the data start.</summary>
    public int LastRow { get; }

    /// <summary>The titles above it, and the notes found among the rows so far.</summary>
    public List<string> Notes { get; }

    /// <summary>The places of the columns with no name.</summary>
    public List<int> Unnamed { get; } = [];

    /// <summary>The columns that no reader has asked for yet.</summary>
    public IReadOnlyList<Column> Unclaimed => unclaimed.ConvertAll(item => item.Column);

    public ColumnRoles Roles { get; } = new();

    public static bool IsRemark(string key) => Array.IndexOf(Remarks, key) >= 0;

    /// <summary>Several readers may ask for one name, and each gets the same column.</summary>
    public Column? Optional(string name)
    {
        recorded?.Add(name);
        if (asked.TryGetValue(name, out Column? found))
            return found;
        string key = Spelling.Key(name);
        Measure? wanted = Measure.Of(name) is { Stem.Length: > 0 } own ? own : null;
        foreach ((Column column, string given) in unclaimed.ToArray())
        {
            Measure? stated = given == key || column.IsMarked ? null : column.States(name, wanted);
            if (given != key && stated is null)
                continue;
            Claim(column);
            if (found is not null)
                Error(column, $"found {name} a second time; expected it once.");
            else if (stated is null)
                found = column with { Wanted = wanted };
            else
                found = column.Converted(stated, wanted ?? new(MeasureKind.Share), label, problems);
        }

        if (found is not null)
            Roles.Add(name, found);
        known.Add(name);
        if (found is null)
            absent.Add(name);
        return asked[name] = found;
    }

    /// <summary>Takes one of <see cref="Unclaimed"/>, or a column with no name.</summary>
    public void Claim(Column column)
    {
        unclaimed.RemoveAll(item => item.Column.Index == column.Index);
        Unnamed.Remove(column.Index);
        Roles.Add(column);
    }

    /// <summary>Creates a reader, and gives the columns that it asked for.</summary>
    public (T Reader, HashSet<Column> Columns) Record<T>(Func<T> create)
    {
        List<string> wanted = recorded = [];
        T reader = create();
        recorded = null;
        return (reader, [.. wanted.Select(name => asked[name]).OfType<Column>()]);
    }

    /// <summary>Makes near misses of names that are spelled quite unlike the column that is <paramref name="meant"/>.</summary>
    public void Refuse(string meant, params string[] others)
    {
        foreach (var item in unclaimed.FindAll(item => Array.Exists(others, other => Spelling.IsOtherMeasure(item.Key, other))))
        {
            NearMiss(item.Column, meant);
            unclaimed.Remove(item);
        }
    }

    /// <summary>Null if it is missing, which <see cref="Finish"/> reports.</summary>
    public Column? Required(string name) => OneOf(name).Column;

    /// <summary>The one column of several that must be there, with the name that it matched.</summary>
    public (Column? Column, string Name) OneOf(params string[] choices)
    {
        (Column? Column, string Name) found = (null, choices[0]);
        foreach (string name in choices)
        {
            if (Optional(name) is not { } column)
                continue;
            if (found.Column is null)
                found = (column, name);
            else
                Error(column, $"found both {found.Name} and {name}; expected only one of {string.Join(", ", choices)}.");
        }

        Roles.NamesAreRequired |= found.Column is not null && found.Column == Roles.Name;
        if (found.Column is null && !missing.Exists(other => other.SequenceEqual(choices)))
            missing.Add(choices);
        return found;
    }

    /// <summary>Notes that one of these columns, already asked for, had to be there.</summary>
    public void Missing(params string[] choices) => missing.Add(choices);

    /// <summary>
    /// Claims the columns that the user names, such as areas: all that are left, but for remarks and near misses.
    /// </summary>
    /// <param name="isExtra">Picks other columns to leave.</param>
    public List<Column> Rest(Predicate<Column>? isExtra = null)
    {
        List<Column> rest = [];
        HashSet<string> seen = [];
        unclaimed.RemoveAll(item =>
        {
            // A short name is too easily matched by chance: an area may well be called Bay.
            if (IsRemark(item.Key) || Meant(item.Key) is { Length: > 4 } || isExtra?.Invoke(item.Column) is true)
                return false;
            Roles.Add(item.Column);
            if (seen.Add(item.Column.Name))
                rest.Add(item.Column);
            else
                Error(item.Column, "found the name a second time; expected a name of its own for each column.");
            return true;
        });
        return rest;
    }

    /// <summary>Passes over the columns that nothing has asked for, in a file that was not made for Headroom.</summary>
    public void IgnoreRest() => unclaimed.Clear();

    /// <summary>Reports near misses and missing columns, and warns of extra ones. False if there was an error.</summary>
    public bool Finish()
    {
        // Without a header every row would be faulted, and none of that would name the cause.
        if (Roles.Last < 0 && missing.Count > 0 && !unclaimed.Exists(item => Meant(item.Key) is not null))
        {
            throw new InvalidDataException(
                $"found {Problems.List(names)} where the header should be; expected a column {string.Join(" or ", missing[0])}.");
        }

        int before = problems.Count;
        List<string> extra = [];
        foreach ((Column column, string key) in unclaimed)
        {
            if (Meant(key) is not { } meant)
            {
                extra.Add(column.Name);
                continue;
            }

            NearMiss(column, meant);
            missing.RemoveAll(choices => Array.IndexOf(choices, meant) >= 0);
        }

        foreach (string[] choices in missing)
            problems.Add($"{place}: found the columns {Problems.List(names)}; expected a column {string.Join(" or ", choices)}.");
        if (extra.Count > 0 && missing.Count == 0)
            problems.Warn($"{label}: ignoring the extra column{(extra.Count > 1 ? "s" : "")} {Problems.List(extra)}.");
        return problems.Count == before;
    }

    public void Error(Column column, string problem) =>
        problems.Add($"{place}, column {Problems.Plain(column.Name)}: {problem}", place);

    private void NearMiss(Column column, string meant) =>
        Error(column, $"found an unknown column; did you mean {meant}? If not, give it a name that is less alike.");

    private string? Meant(string key) =>
        absent.Find(name => Spelling.IsOtherMeasure(key, name)) ?? known.Find(name => Spelling.IsSlip(key, name));
}
