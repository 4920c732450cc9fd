using System.Globalization;

namespace Headroom.Formats;

/// <summary>What the root attributes of a .pras file say: its version, its steps and its units of measure.</summary>
/// <param name="Version">The version of the format.</param>
/// <param name="Timeline">The steps.</param>
/// <param name="KwPerUnit">The kW in the file's unit of power.</param>
/// <param name="KwhPerUnit">The kWh in its unit of energy.</param>
internal sealed record PrasHeader(Version Version, Timeline Timeline, double KwPerUnit, double KwhPerUnit)
{
    public const string NameAttribute = "headroom_name";
    public const string SourceAttribute = "headroom_source";

    private static readonly string[] Required =
        ["start_timestamp", "timestep_count", "timestep_length", "timestep_unit", "power_unit", "energy_unit"];

    private static readonly string[] StampForms = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'"];

    public string? Name { get; private init; }

    public string? Source { get; private init; }

    public static PrasHeader Read(Hdf5Input file)
    {
        HashSet<string> names = file.AttributeNames();
        Require.That(
            names.Contains("pras_dataversion"),
            "it is an HDF5 file but not a PRAS system: it has no attribute pras_dataversion.");
        Version version = ReadVersion(file.TextAttribute("pras_dataversion"));
        foreach (string name in Required)
            Require.That(names.Contains(name), $"the attribute {name} is missing.");
        Require.That(
            !names.Overlaps(["n_slices", "slice_start_timestamps", "slice_lengths"]),
            "its time is cut into slices; expected one unbroken period. Save each slice as a system of its own.");
        (string, double)[] powers = [("kW", 1), ("MW", 1e3), ("GW", 1e6), ("TW", 1e9)];
        (string, double)[] energies = [("kWh", 1), ("MWh", 1e3), ("GWh", 1e6), ("TWh", 1e9)];
        return new(version, ReadTimeline(file), Unit(file, "power_unit", powers), Unit(file, "energy_unit", energies))
        {
            Name = names.Contains(NameAttribute) ? file.TextAttribute(NameAttribute) : null,
            Source = names.Contains(SourceAttribute) ? file.TextAttribute(SourceAttribute) : null,
        };
    }

    /// <summary>
    /// Adds the attributes but for the units of measure. Undated steps start in 2001, which begins on a Monday.
    /// </summary>
    public static void Write(Hdf5Output file, PowerSystem system, Timeline timeline)
    {
        DateTime start = timeline.Start ?? new(2001, 1, 1);
        TimeSpan offset = timeline.UtcOffset ?? TimeSpan.Zero;
        (long minutes, long rest) = Math.DivRem(timeline.Step.Ticks, TimeSpan.TicksPerMinute);
        Require.That(
            rest == 0,
            Invariant($"A .pras file cannot hold steps of {timeline.Step.TotalSeconds} seconds; expected whole minutes."));
        file.Attribute("pras_dataversion", "v0.8.0");
        file.Attribute("start_timestamp", Invariant($"{start:s}{(offset < TimeSpan.Zero ? '-' : '+')}{offset:hh\\:mm}"));
        file.Attribute("timestep_count", timeline.StepCount);
        file.Attribute("timestep_length", minutes % 60 == 0 ? minutes / 60 : minutes);
        file.Attribute("timestep_unit", minutes % 60 == 0 ? "h" : "min");
        file.Attribute(NameAttribute, system.Name);
        if (system.Source is { } source && Hdf5Output.Fits(source))
            file.Attribute(SourceAttribute, source);
    }

    private static Version ReadVersion(string text)
    {
        if (!text.StartsWith('v') || !Version.TryParse(text.AsSpan(1), out Version? version))
            throw new HeadroomException($"pras_dataversion is {Problems.Quote(text)}; expected a version such as v0.8.0.");
        return version is { Major: 0, Minor: >= 5 and <= 8 }
            ? version
            : throw new HeadroomException(
                $"its format version, v{version}, is {(version < new Version(0, 5) ? "older" : "newer")} "
                + "than those that are read; expected v0.5 to v0.8. Save it with PRAS 0.8.");
    }

    private static Timeline ReadTimeline(Hdf5Input file)
    {
        string stamp = file.TextAttribute("start_timestamp");
        Require.That(
            DateTimeOffset.TryParseExact(
                stamp, StampForms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var start),
            $"start_timestamp is {Problems.Quote(stamp)}; expected a time such as 2020-01-01T00:00:00+00:00.");
        int count = Whole(file, "timestep_count", Limits.Steps);
        double seconds = Whole(file, "timestep_length", int.MaxValue)
            * Unit(file, "timestep_unit", [("sec", 1), ("min", 60), ("h", 3600), ("d", 86_400), ("y", 3600 * Load.HoursPerYear)]);
        Require.That(seconds < TimeSpan.MaxValue.TotalSeconds, "timestep_length takes the load past the year 9999.");
        return new(count, TimeSpan.FromSeconds((long)seconds), start.DateTime) { UtcOffset = start.Offset };
    }

    private static int Whole(Hdf5Input file, string name, int most)
    {
        double value = file.NumberAttribute(name);
        NumberRange range = NumberRange.Whole(1, most);
        return range.Holds(value)
            ? (int)value
            : throw new HeadroomException(Invariant($"{name} is {value}; expected {range.Words}."));
    }

    private static double Unit(Hdf5Input file, string name, (string Symbol, double Size)[] units)
    {
        string symbol = file.TextAttribute(name);
        foreach ((string known, double size) in units)
        {
            if (known == symbol)
                return size;
        }

        throw new HeadroomException(
            $"{name} is {Problems.Quote(symbol)}; expected one of {string.Join(", ", units.Select(unit => unit.Symbol))}.");
    }
}
