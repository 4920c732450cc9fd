using System.Text;

namespace Headroom.Formats;

/// <summary>What the user says of their files, where a file itself leaves it open. Null leaves a matter to the file.</summary>
internal sealed record ReadOptions
{
    public static ReadOptions Default { get; } = new();

    /// <summary>The encoding of text that is not Unicode.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The point or the comma: whichever is the decimal mark in a number such as 1,234.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The name or number of the sheet, where a workbook is read as one table.</summary>
    public string? Sheet { get; init; }

    public TimeOptions Times { get; init; } = TimeOptions.Default;
}
