namespace Headroom.Formats;

/// <summary>The sizes past which a table is refused, beside the model's own <see cref="Limits"/>.</summary>
internal static class TableLimits
{
    public const long FileBytes = 4_000_000_000;

    public const int Lines = 3 * Limits.Steps;

    /// <summary>Unpacked. Forty years of hours for twenty areas take 300 to 385 MB.</summary>
    public const long WorkbookBytes = 400_000_000;

    /// <summary>Rows times columns of all sheets, as far as anything is filled or formatted.</summary>
    public const long WorkbookCells = 50_000_000;

    /// <summary>A workbook stores a repeated text once, so its size does not bound this.</summary>
    public const long WorkbookCharacters = 200_000_000;

    public const int Columns = 20_000;

    public const int RowCharacters = 1 << 22;

    /// <summary>Steps times columns of one table, which are all held in memory.</summary>
    public const long Values = 500_000_000;
}
