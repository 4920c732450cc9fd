using System.Globalization;

namespace Headroom.Tests;

internal static class Reference
{
    /// <summary>Each of <c>key=value</c>, with spaces between, is within four standard errors, themselves under 15% of it.</summary>
    public static void AssertNear(string values, Indices indices)
    {
        foreach (var pair in values.Split(' ').Select(item => item.Split('=')))
        {
            var expected = double.Parse(pair[1], CultureInfo.InvariantCulture);
            var actual = IndexDefinition.Find(pair[0])!.Of(indices)!.Value;
            Assert.True(
                actual.StandardError <= 0.15 * expected && Math.Abs(actual.Value - expected) <= 4 * actual.StandardError + 1e-6 * expected,
                $"{pair[0]} is {actual}; expected {expected}");
        }
    }
}
