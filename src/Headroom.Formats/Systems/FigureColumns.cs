namespace Headroom.Formats;

/// <summary>A figure that may change with time: what its column is called, and what it may hold.</summary>
/// <param name="Name">The column of its nominal value.</param>
/// <param name="Range">What it may be in any step.</param>
/// <param name="IsRating">Whether the nominal value is a limit, of which a profile gives a fraction.</param>
internal sealed record Figure(string Name, NumberRange Range, bool IsRating = false)
{
    /// <summary>The column that names its profile: <c>inflow_profile</c> for <c>inflow_mw</c>.</summary>
    public string ProfileName { get; } = Name.Replace("_mwh", "").Replace("_mw", "").Replace("_per_step", "") + "_profile";

    public static Figure Capacity { get; } = Rating("capacity_mw");

    public static Figure ReverseCapacity { get; } = Rating("reverse_capacity_mw");

    public static Figure Energy { get; } = Rating("energy_mwh");

    public static Figure Rating(string name) => new(name, NumberRange.Amount, IsRating: true);

    public static Figure Fraction(string name) => new(name, NumberRange.Fraction);
}

/// <summary>The columns of a <see cref="Figure"/> in a table. A bad cell adds a problem and reads as 0.</summary>
internal sealed class FigureColumns(Table table, ProfilesTable profiles, Figure figure)
{
    private readonly Column? common = figure == Figure.Capacity || figure == Figure.ReverseCapacity
        ? table.Header.Optional("profile")
        : null;

    public Column? Nominal { get; } = table.Header.Optional(figure.Name);

    public Column? Profile { get; } = table.Header.Optional(figure.ProfileName);

    public Varying Read()
    {
        Column? profile = ProfileOfRow();
        bool isScaled = !table.Cell(profile).IsEmpty;
        return Scaled(table.Number(Nominal, isScaled ? NumberRange.Amount : figure.Range), profile);
    }

    /// <summary>For an empty cell <paramref name="usual"/>, or its nominal value times the figure's own profile.</summary>
    public Varying Read(Varying usual) =>
        !table.Cell(Nominal).IsEmpty ? Read() : table.Cell(Profile).IsEmpty ? usual : Scaled(usual.Nominal, ProfileOfRow());

    /// <summary>Null for an empty cell.</summary>
    public Varying? ReadOptional()
    {
        if (!table.Cell(Nominal).IsEmpty)
            return Read();
        if (!table.Cell(Profile).IsEmpty)
            table.Unexpected(Profile, $"a number in {figure.Name} with it, which the profile scales");
        return null;
    }

    private Column? ProfileOfRow()
    {
        if (table.Cell(Profile).IsEmpty)
            return common;
        if (!table.Cell(common).IsEmpty)
            table.Unexpected(Profile, "an empty cell, since the column profile is filled too");
        return Profile;
    }

    private Varying Scaled(double nominal, Column? profile)
    {
        Varying value = profiles.Figure(table, nominal, profile, figure.IsRating);
        if (value.Max <= figure.Range.Most)
            return value;
        string found = Invariant($"a profile that takes {figure.Name} to {value.Max}");
        table.Unexpected(table.Row, profile, found, $"{figure.Range.Words} in every step");
        return 0;
    }
}
