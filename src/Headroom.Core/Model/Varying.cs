namespace Headroom;

/// <summary>A figure of 0 or more that is constant, or that follows a <see cref="Headroom.Profile"/>.</summary>
public readonly record struct Varying
{
    /// <summary>Creates the figure <paramref name="nominal"/> times <paramref name="profile"/>.</summary>
    public Varying(double nominal, Profile? profile = null)
    {
        Nominal = Require.Amount(nominal, "A rating");
        Profile = profile;
    }

    /// <summary>The figure where the profile is 1.</summary>
    public double Nominal { get; }

    /// <summary>The factor on <see cref="Nominal"/> in each step, if any.</summary>
    public Profile? Profile { get; }

    internal double Min => Nominal * (Profile?.Min ?? 1);

    internal double Max => Nominal * (Profile?.Max ?? 1);

    internal bool IsConstant => Min == Max;

    /// <summary>A constant figure.</summary>
    public static implicit operator Varying(double value) => new(value);

    /// <summary>The figure in a step, counted from 0.</summary>
    public double At(int step) => Profile is null ? Nominal : Nominal * Profile.Values[step];
}
