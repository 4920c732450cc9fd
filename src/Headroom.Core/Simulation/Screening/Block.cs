namespace Headroom;

/// <summary>A period is screened in blocks of steps; a set of steps within one is the bits of a <see cref="uint"/>.</summary>
internal static class Block
{
    public const int Shift = 5;
    public const int Steps = 1 << Shift;

    /// <summary>The first so many steps of a block, or all of them.</summary>
    public static uint First(int steps) => (uint)((1UL << Math.Min(steps, Steps)) - 1);
}
