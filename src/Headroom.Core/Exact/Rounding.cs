namespace Headroom;

/// <summary>Where a capacity between two points of a grid is put.</summary>
internal enum Rounding
{
    /// <summary>On both, with its probability shared so that the mean is kept. The risk lies between the other two.</summary>
    Shared,

    /// <summary>On the lower, which can only overstate the risk.</summary>
    Down,

    /// <summary>On the higher, which can only understate the risk.</summary>
    Up,
}
