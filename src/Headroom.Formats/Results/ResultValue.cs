using System.Globalization;

namespace Headroom.Formats;

/// <summary>One number, count, flag or text.</summary>
internal sealed class ResultValue : ResultNode
{
    private ResultValue(object? content) => Content = content;

    /// <summary>For a key that must be there although it does not apply: null in JSON, and left out elsewhere.</summary>
    public static ResultValue None { get; } = new(null);

    /// <summary>A finite double, a long, a bool, a string, or null for <see cref="None"/>.</summary>
    public object? Content { get; }

    /// <summary>The value with all its digits, as JSON and CSV hold it.</summary>
    public string Literal => Content switch
    {
        bool flag => flag ? "true" : "false",
        _ => Convert.ToString(Content, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>The value for a person: numbers to seven digits.</summary>
    public string Readable => Content switch
    {
        bool flag => flag ? "yes" : "no",
        double number => new Estimate(number).ToString(),
        _ => Literal,
    };

    // Adding 0 turns a negative zero into 0.
    public static ResultValue Number(double number) => double.IsFinite(number)
        ? new(number + 0.0)
        : throw new ArgumentOutOfRangeException(nameof(number), "A result holds only finite numbers.");

    public static ResultValue Count(long count) => new(count);

    public static ResultValue Flag(bool flag) => new(flag);

    public static ResultValue Text(string text) => new(text);
}
