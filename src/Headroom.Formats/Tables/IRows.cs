namespace Headroom.Formats;

/// <summary>
/// Rows of text cells, read once from first to last. Content that cannot be split throws <see cref="InvalidDataException"/>.
/// </summary>
internal interface IRows : IDisposable
{
    TableForm Form { get; }

    /// <summary>The current row's number in a spreadsheet, from 1.</summary>
    int Number { get; }

    int CellCount { get; }

    /// <summary>Whether the current row takes several lines of a text, as it does with a line break within quotes.</summary>
    bool SpansLines { get; }

    /// <summary>A cell without the space around it, valid until the next <see cref="Read"/>. Empty past the row's end.</summary>
    ReadOnlySpan<char> Cell(int index);

    /// <summary>Whether the file holds the cell as a number and not as text, so that a point in it is a decimal point.</summary>
    bool IsStoredNumber(int index);

    bool Read();
}
