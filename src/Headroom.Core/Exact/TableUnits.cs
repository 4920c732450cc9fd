namespace Headroom;

/// <summary>Chooses the units of a <see cref="CapacityOutageTable"/>, and says what of the system it leaves out.</summary>
internal static class TableUnits
{
    /// <summary>The chosen units whose distribution is the same in every step.</summary>
    public static GeneratingUnit[] Of(PowerSystem system, OutageTableOptions options, List<string> warnings)
    {
        ImmutableArray<string> areas = system.Load.Areas;
        Require.That(
            options.Area is null || areas.Contains(options.Area),
            $"The area is '{options.Area}'; expected one of {string.Join(", ", areas)}.");
        List<GeneratingUnit> units =
            [.. system.Units.Where(unit => options.Area is null || (unit.Area ?? areas[0]) == options.Area)];
        foreach (string name in options.Without)
            RemoveOne(units, name);

        ILookup<bool, GeneratingUnit> steady = units.Where(unit => unit.Count > 0)
            .ToLookup(unit => unit.CapacityMw.IsConstant && !Fleet.HasChangingOutages(unit));
        if (steady[false].FirstOrDefault() is { } first)
        {
            (int count, double mw) = (steady[false].Sum(unit => unit.Count), NominalMw(steady[false]));
            warnings.Add("Units whose capacity or chance of failure changes with time are not in the table: "
                + Invariant($"{count} with {mw:G9} MW in all, such as '{first.Name}'."));
        }

        if (areas.Length > 1)
        {
            warnings.Add(options.Area is null
                ? "The table pools the units of all areas, as if ties had no limit and never failed. --area takes one alone."
                : $"The table holds the units of '{options.Area}' alone, with no help over ties.");
        }

        if ((system.Parts & ~SystemParts.SeveralAreas & ~SystemParts.Uncertainty) is not SystemParts.None and var others)
            warnings.Add($"The table holds only generating units and their forced outages, without {others.Describe()}.");
        return [.. steady[true]];
    }

    private static double NominalMw(IEnumerable<GeneratingUnit> units) => units.Sum(unit => unit.Count * unit.CapacityMw.Nominal);

    private static void RemoveOne(List<GeneratingUnit> units, string name)
    {
        int place = units.FindIndex(unit => unit.Name == name);
        if (place < 0)
        {
            string names = string.Join(", ", units.Take(12).Select(unit => unit.Name)) + (units.Count > 12 ? ", …" : "");
            throw new HeadroomException($"The table has no unit '{name}' to leave out; expected one of {names}.");
        }

        Require.That(units[place].Count > 0, $"The unit '{name}' is left out more often than it has machines.");
        units[place] = units[place] with { Count = units[place].Count - 1 };
    }
}
