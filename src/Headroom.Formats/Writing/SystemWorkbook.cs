using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace Headroom.Formats;

/// <summary>
/// Writes a system as a workbook, a sheet a table. Text is stored as text, so no name becomes a formula. No other type refers
/// to the library, which therefore loads only with a workbook.
/// </summary>
internal static class SystemWorkbook
{
    /// <summary>The limits of a sheet in Excel.</summary>
    private const int MostRows = 1_048_576, MostColumns = 16_384, LongestText = 32_767;

    /// <summary>The XML around one number.</summary>
    private const int LeastCellBytes = 42;

    /// <summary>
    /// Reads the workbook back before it takes its place, and returns a sentence for each thing that it does not hold.
    /// </summary>
    public static IReadOnlyList<string> Write(PowerSystem system, string path, CancellationToken cancellation)
    {
        int steps = (system.Load as LoadSeries)?.Timeline.StepCount ?? 0;
        RequireRoom(steps + 1, MostRows, "rows");
        SystemCells cells = SystemCells.Of(system);
        Dictionary<string, object> sheets = [];
        long values = 0;
        foreach (CellTable table in cells.Tables)
        {
            sheets[table.Name] = Rows(table, cancellation);
            values += table.Name is "load" or "profiles" ? (long)steps * table.Columns.Count : 0;
        }

        Require.That(
            values * LeastCellBytes <= TableLimits.WorkbookBytes,
            Invariant($"A workbook of {values:N0} values would unpack past the limit of {TableLimits.WorkbookBytes:N0} bytes; ")
            + "write this system as a folder.");

        // TableStyles.None would write an empty fill, with which openpyxl and pandas refuse the file.
        OpenXmlConfiguration plain = new() { AutoFilter = false, FreezeRowCount = 1 };
        using MemoryStream book = new();
        book.SaveAs(sheets, printHeader: false, excelType: ExcelType.XLSX, configuration: plain);
        byte[] bytes = book.ToArray();
        SystemTables.RequireReadable(() => TableSource.OfWorkbook(path, () => new MemoryStream(bytes), ReadOptions.Default)!);
        cancellation.ThrowIfCancellationRequested();
        AtomicFile.Write(path, file => file.Write(bytes));
        return cells.Lost;
    }

    private static IEnumerable<IDictionary<string, object?>> Rows(CellTable table, CancellationToken cancellation)
    {
        RequireRoom(table.Columns.Count, MostColumns, "columns");
        string[] keys = [.. table.Columns.Select((_, index) => Invariant($"{index}"))];
        int count = 0;
        foreach (object?[] row in table.Rows.Prepend([.. table.Columns]))
        {
            cancellation.ThrowIfCancellationRequested();
            RequireRoom(++count, MostRows, "rows");
            Dictionary<string, object?> cells = new(keys.Length);
            for (int index = 0; index < keys.Length; index++)
            {
                RequireRoom((row[index] as string)?.Length ?? 0, LongestText, "characters in a cell");
                cells[keys[index]] = row[index];
            }

            yield return cells;
        }
    }

    private static void RequireRoom(int count, int most, string what)
    {
        if (count > most)
            throw new HeadroomException(Invariant($"A sheet holds at most {most:N0} {what}; write this system as a folder."));
    }
}
