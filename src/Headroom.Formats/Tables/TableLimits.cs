namespace Headroom.Formats;

/// <summary>The sizes past which a table is refused, beside the model's own <see cref="Limits"/>.</summary>
internal static class TableLimits
{
    public const long FileBytes = 4_000_000_000;

    public const int Columns = 20_000;

    public const int RowCharacters = 1 << 22;

    /// <summary>Steps times columns of one table, which are all held in memory.</summary>
    public const long Values = 500_000_000;
}
