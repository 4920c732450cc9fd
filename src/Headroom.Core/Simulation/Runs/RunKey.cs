namespace Headroom;

/// <summary>Everything that settles the digits of a run. Only parts with equal keys may be joined.</summary>
/// <param name="Engine">The <see cref="CurrentEngine"/> of the release that drew the samples.</param>
/// <param name="System">The <see cref="SystemDigest"/>.</param>
/// <param name="Method">The method that draws the samples, never <c>auto</c>.</param>
/// <param name="Seed">As it was given.</param>
/// <param name="Samples">As it was given.</param>
/// <param name="Precision">As it was given.</param>
/// <param name="WellBeing">As it was given.</param>
/// <param name="Shards">Into how many parts the run is cut.</param>
internal sealed record RunKey(
    int Engine, string System, string Method, long Seed, long? Samples, double? Precision, bool WellBeing, int Shards)
{
    /// <summary>Raised by each release in which any seed gives other samples, or any system another digest.</summary>
    public const int CurrentEngine = 1;

    public static RunKey Of(PowerSystem system, MonteCarloMethod method, int shards) => new(
        CurrentEngine,
        SystemDigest.Of(system.WithCandidates()),
        method.Name,
        method.Seed,
        method.Samples,
        method.Precision,
        method.WellBeing,
        shards);

    /// <summary>How this key differs from another, in words that follow "it has".</summary>
    public string DifferenceFrom(RunKey other)
    {
        static string? Differs(string what, object? own, object? others) =>
            Equals(own, others) ? null : Invariant($"{what} {own ?? "none"}, not {others ?? "none"}");

        string?[] differences =
        [
            Differs("engine version", Engine, other.Engine),
            System == other.System ? null : "another system or load",
            Differs("method", Method, other.Method),
            Differs("seed", Seed, other.Seed),
            Differs("samples", Samples, other.Samples),
            Differs("precision", Precision, other.Precision),
            Differs("well-being", WellBeing ? "on" : "off", other.WellBeing ? "on" : "off"),
            Differs("a shard count of", Shards, other.Shards),
        ];
        return string.Join("; ", differences.OfType<string>());
    }
}
