using System.Globalization;

namespace Headroom.Formats;

/// <summary>Finds the columns of a download that the user names, or leaves to be guessed.</summary>
internal sealed class ColumnList(string label, List<Column> all)
{
    public List<Column> All => all;

    /// <summary>Every name, since the user is to pick one.</summary>
    public static string Names(IEnumerable<Column> columns) =>
        string.Join(", ", columns.Take(400).Select(column => Problems.Quote(column.Name)));

    /// <summary>By its name, exact or in any case and spacing, with or without its unit of measure; else by its number.</summary>
    /// <exception cref="HeadroomException">There is no such column, or there are several.</exception>
    public Column Find(string name, string option) => TryFind(name, option) ?? throw new HeadroomException(
        $"{label}: found no column {Problems.Quote(name)} for {option}. The columns are {Names(all)}.");

    public Column? TryFind(string name, string option)
    {
        string key = Spelling.Key(name);
        List<Column> found = all.FindAll(column => column.Name == name.Trim());
        if (found.Count == 0 && key.Length > 0)
            found = all.FindAll(column => Spelling.Key(column.Name) == key);
        if (found.Count == 0 && key.Length > 0)
            found = all.FindAll(column => column.Stated is { } measure && Spelling.Key(measure.Stem) == key);
        if (found.Count > 1)
        {
            string numbers = string.Join(" or ", found.Take(20).Select(column => column.Index + 1));
            throw new HeadroomException(
                $"{label}: found several columns {Problems.Quote(name)}; give {option} the number of one: {numbers}.");
        }

        bool isNumber = int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return found.FirstOrDefault() ?? (isNumber ? all.ElementAtOrDefault(number - 1) : null);
    }

    /// <summary>The first column that has the earliest of these keys, with or without a unit of measure.</summary>
    public Column? Known(params string[] keys) => keys
        .Select(key => all.Find(column => Spelling.Key(column.Name) == key || Spelling.Key(column.Stated?.Stem) == key))
        .FirstOrDefault(column => column is not null);

    /// <summary>The one column that may be meant.</summary>
    /// <exception cref="HeadroomException">There is none, or there is a choice to make.</exception>
    public Column Only(List<Column> candidates, string what, string option) =>
        candidates is [var only] ? only : throw new HeadroomException(
            $"{label}: say with {option} which column holds {what}. The columns are {Names(all)}.");

    public static bool Mentions(Column column, params string[] parts) => parts.Any(Spelling.Key(column.Name).Contains);
}
