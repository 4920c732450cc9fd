namespace Headroom.Formats;

/// <summary>
/// Rows of text cells, read once from first to last. Content that cannot be split throws <see cref="InvalidDataException"/>.
/// </summary>
internal interface IRows : IDisposable
{
    /// <summary>The current row's number in a spreadsheet, from 1.</summary>
    int Number { get; }

    int CellCount { get; }

    /// <summary>A cell without the space around it, valid until the next <see cref="Read"/>.</summary>
    ReadOnlySpan<char> Cell(int index);

    bool Read();
}
