namespace Headroom.Formats;

/// <summary>What a cell holds, read as a number.</summary>
/// <param name="Value">NaN if it is no number, or is in doubt.</param>
/// <param name="IsPercent">Whether it has a percent sign; the value is then a fraction.</param>
/// <param name="Doubt">For a number that can be read in two ways, what was expected in its place.</param>
internal readonly record struct CellNumber(double Value, bool IsPercent = false, string? Doubt = null)
{
    public bool IsNumber => !double.IsNaN(Value);
}
