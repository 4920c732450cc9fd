namespace Headroom.Formats;

/// <summary>How a table was found to be saved: as text, with an encoding, or as a sheet.</summary>
internal sealed record TableForm
{
    public string? Encoding { get; init; }

    /// <summary>Null for a sheet, and for text of one column.</summary>
    public char? Delimiter { get; init; }

    public string? DelimiterName => Delimiter switch
    {
        null => null,
        ',' => "comma",
        ';' => "semicolon",
        '\t' => "tab",
        '|' => "bar",
        _ => Problems.Quote([Delimiter.Value]),
    };

    public string? Sheet { get; init; }

    /// <summary>A choice that had to be made for the user, as a sentence that names the option to change it.</summary>
    public string? Doubt { get; init; }
}
