namespace Headroom;

/// <summary>The sizes past which input is refused, each well above a continent studied over 40 weather years.</summary>
internal static class Limits
{
    /// <summary>Units, ties, stores and demand response together, counting each copy.</summary>
    public const int Machines = 200_000;

    public const int Areas = 1_000;

    /// <summary>Forty years of five-minute steps are 4.2 million.</summary>
    public const int Steps = 5_000_000;

    public const int StatesOfUnit = 100;

    /// <summary>Load levels joined by transitions.</summary>
    public const int LevelsOfChain = 1_000;

    /// <summary>Any one power in MW or energy in MWh. It admits the 2³² − 1 that some tools write for "no limit".</summary>
    public const double Magnitude = 1e13;

    public const long Samples = 1_000_000_000_000;

    public const int Threads = 1_024;
}
