namespace Headroom.Formats;

/// <summary>A row of a list of units that has a capacity.</summary>
/// <param name="Number">Its number in a spreadsheet.</param>
/// <param name="Cells">Its cells, up to the last that holds anything.</param>
/// <param name="Name">Empty if it has none.</param>
/// <param name="Mw">The capacity.</param>
/// <param name="Figures">The numbers in the other columns that are imported; NaN where there is none.</param>
internal sealed record FleetRow(int Number, string[] Cells, string Name, double Mw, Dictionary<Column, double> Figures)
{
    /// <summary>The subtotal of its plant, which may alone give the fuel or the area.</summary>
    public FleetRow? Plant { get; init; }

    public string Cell(Column? column) => column is not null && column.Index < Cells.Length ? Cells[column.Index] : "";

    /// <summary>The text of a cell on one line, or else its plant's; null if there is none.</summary>
    public string? Text(Column? column) =>
        Download.OneLine(TextMark.Read(Cell(column))) is [_, ..] text ? text : Plant?.Text(column);
}
