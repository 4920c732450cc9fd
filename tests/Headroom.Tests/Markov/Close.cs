namespace Headroom.Tests;

internal static class Close
{
    /// <summary>Asserts agreement relative to the expected value, however small that is.</summary>
    public static void To(double expected, double? actual, double relative = 1e-12) =>
        Assert.Equal(expected, Assert.NotNull(actual), Math.Abs(expected) * relative);
}
