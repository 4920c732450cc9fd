namespace Headroom.Formats;

/// <summary>
/// Finds the rows of a list of units that add up other rows. Capacities are often the sum of their neighbours by chance, so
/// a row is left out only on two signs together, or if it is called Total; on one sign it is pointed out.
/// </summary>
internal static class Subtotals
{
    private const int LongestRun = 2_000;

    /// <summary>The rows that are surely sums, each with the reason.</summary>
    public static Dictionary<FleetRow, string> Sure(List<FleetRow> rows, List<Column> columns)
    {
        Dictionary<FleetRow, string> sums = [];
        List<FleetRow> rest = [];
        double all = 0;
        foreach ((int place, FleetRow row) in rows.Index())
        {
            bool isNamed = Spelling.MayBeSum(row.Name);

            // A label that its neighbours share is an owner's name: one large firm is called Total.
            bool IsLabel(Column column) => row.Cell(column) is { Length: < 60 } cell && Spelling.MayBeSum(cell)
                && rows.ElementAtOrDefault(place - 1)?.Cell(column) != cell
                && rows.ElementAtOrDefault(place + 1)?.Cell(column) != cell;

            // So is "Total SA" in a row that has a name and all else that the row above has.
            bool IsOwner(Column column) => row.Cell(column).StartsWith("Total", StringComparison.OrdinalIgnoreCase)
                && row.Name.Length > 0 && rest is [.., var above]
                && !columns.Exists(other => row.Cell(other).Length == 0 && above.Cell(other).Length > 0);
            bool isLabelled = isNamed || columns.Exists(column => IsLabel(column) && !IsOwner(column));
            bool IsSumOfOthers() => Agree(row.Mw, all, rest.Count)
                || (isNamed && sums.Count > 1 && Agree(row.Mw, sums.Keys.Sum(sum => sum.Mw), sums.Count))
                || AddsUp(row, Backward(rest, rest.Count), least: isNamed ? 1 : 2) || AddsUp(row, rows.Skip(place + 1), least: 2);
            if (Spelling.IsSum(row.Name) || (isLabelled && IsSumOfOthers()))
            {
                sums[row] = "a total of other rows";
                continue;
            }

            rest.Add(row);
            all += row.Mw;
        }

        foreach (Column column in columns)
        {
            if ((Headings(rest, column) ?? Headings([.. Enumerable.Reverse(rest)], column)) is not { } headings)
                continue;
            headings.ForEach(row => sums[row] = $"a subtotal: it has no {column.Name}, and adds up the rows beside it");
            break;
        }

        return sums;
    }

    /// <summary>The rows that look like sums, but may be units.</summary>
    public static IEnumerable<FleetRow> Possible(List<FleetRow> rows)
    {
        double all = rows.Sum(row => row.Mw);
        return rows.Where((row, place) =>
            Spelling.MayBeSum(row.Name)
            || (rows.Count > 3 && (place == 0 || place == rows.Count - 1) && Agree(row.Mw, all - row.Mw, count: 0))
            || IsPlant(row, rows.Skip(place + 1))
            || IsPlant(row, Backward(rows, place)));
    }

    private static IEnumerable<FleetRow> Backward(List<FleetRow> rows, int end) =>
        Enumerable.Range(1, end).Select(back => rows[end - back]);

    /// <summary>Whether the rows beside it carry on its name, as a plant's units do, and add up to it.</summary>
    private static bool IsPlant(FleetRow row, IEnumerable<FleetRow> beside)
    {
        List<FleetRow> parts =
            [.. beside.Take(100).TakeWhile(
                part => part.Name.Length > row.Name.Length && part.Name.StartsWith(row.Name, StringComparison.Ordinal))];
        return parts.Count > 1 && Agree(row.Mw, parts.Sum(part => part.Mw), parts.Count);
    }

    /// <summary>The rows with an empty cell in a column, if nearly each is the sum of the filled ones that follow it.</summary>
    private static List<FleetRow>? Headings(List<FleetRow> rows, Column column)
    {
        List<FleetRow> headings = [];
        (int empty, int parts, int count, double sum) = (0, 0, 0, 0);
        foreach (FleetRow row in Enumerable.Reverse(rows))
        {
            if (row.Cell(column).Length > 0)
            {
                (count, sum) = (count + 1, sum + row.Mw);
                continue;
            }

            if (Agree(row.Mw, sum, count))
            {
                headings.Add(row);
                parts += count;
            }

            (empty, count, sum) = (empty + 1, 0, 0);
        }

        return parts >= headings.Count + 2 && headings.Count >= 0.8 * empty ? headings : null;
    }

    private static bool AddsUp(FleetRow row, IEnumerable<FleetRow> beside, int least)
    {
        (int count, double sum) = (0, 0);
        return beside.Take(LongestRun).TakeWhile(_ => sum < row.Mw).Any(
            part => Agree(row.Mw, sum += part.Mw, ++count) && count >= least);
    }

    /// <summary>Within what rounding each of so many figures may explain.</summary>
    private static bool Agree(double total, double sum, int count) =>
        Math.Abs(total - sum) <= Math.Min(0.5 * count, 0.002 * total) + 1e-9 * total;
}
