namespace Headroom.Formats;

/// <summary>
/// A part of a result: a <see cref="ResultValue"/>, <see cref="ResultEstimate"/>, <see cref="ResultObject"/>,
/// <see cref="ResultTable"/> or <see cref="ResultList"/>. A command describes its result once in these terms, and every view
/// is written from that. Null converts to null, which <see cref="ResultObject"/> leaves out.
/// </summary>
internal abstract class ResultNode
{
    public static implicit operator ResultNode?(double? number) => number is { } value ? ResultValue.Number(value) : null;

    public static implicit operator ResultNode?(long? count) => count is { } value ? ResultValue.Count(value) : null;

    public static implicit operator ResultNode?(int? count) => count is { } value ? ResultValue.Count(value) : null;

    public static implicit operator ResultNode?(bool? flag) => flag is { } value ? ResultValue.Flag(value) : null;

    public static implicit operator ResultNode?(string? text) => text is null ? null : ResultValue.Text(text);

    public static implicit operator ResultNode?(Estimate? estimate) => estimate is { } value ? new ResultEstimate(value) : null;
}

/// <summary>A figure with its standard error. A share has a <paramref name="ceiling"/> of 1, which its interval respects.</summary>
internal sealed class ResultEstimate(Estimate estimate, double ceiling = double.MaxValue) : ResultNode
{
    /// <summary>The names of <see cref="Parts"/> in JSON and CSV.</summary>
    public static IReadOnlyList<string> PartKeys { get; } = ["value", "std_error", "lower_95", "upper_95"];

    public Estimate Estimate => estimate;

    /// <summary>Whether it may be negative, as a flow may, so that its interval does not stop at 0.</summary>
    public bool IsSigned { get; init; }

    public double Lower95 => IsSigned ? estimate.Value - Estimate.Z95 * estimate.StandardError : estimate.Lower95;

    public double Upper95 => Math.Max(estimate.Value, Math.Min(ceiling, estimate.Upper95));

    public double[] Parts => [estimate.Value, estimate.StandardError, Lower95, Upper95];
}

/// <summary>Sentences, such as warnings.</summary>
internal sealed class ResultList(IReadOnlyList<string> items) : ResultNode
{
    public IReadOnlyList<string> Items => items;
}

/// <summary>The object behind a result, for <see cref="Views.Charts"/>, where reading its rows back would be slow.</summary>
internal sealed class ResultSource(object content) : ResultNode
{
    public object Content => content;
}
