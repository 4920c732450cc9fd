namespace Headroom.Formats;

/// <summary>A user's own table of factors on the load and their weights.</summary>
internal static class UncertaintyTable
{
    public static LoadUncertainty Read(string path, Action<string>? warn, ReadOptions? options = null)
    {
        Problems problems = new(warn);
        TableEntry entry = TableFile.Of(path, options ?? ReadOptions.Default);
        LoadUncertainty? uncertainty = Table.Read(entry, problems, Read);
        problems.ThrowIfAny();
        return uncertainty!;
    }

    private static LoadUncertainty? Read(Table table)
    {
        // A factor above 10 is a percentage or a load, not a forecast error.
        NumberRange factors = new(0, 10, "a factor on the load from 0 to 10, such as 1.02");
        Column? factor = table.Header.Required("factor"), weight = table.Header.Required("weight");
        List<(double, double)> classes = [];
        foreach (int _ in table.Rows(LoadUncertainty.MostClasses))
            classes.Add((table.Number(factor, factors), table.Number(weight, NumberRange.Fraction)));
        return table.IsSound ? table.Problems.Build(table.Label, () => new LoadUncertainty(classes)) : null;
    }
}
