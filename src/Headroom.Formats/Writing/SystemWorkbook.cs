using System.Text;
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

    /// <summary>Reads the workbook back before it takes its place, and returns a sentence for each thing that it does not hold.</summary>
    public static IReadOnlyList<string> Write(PowerSystem system, string path, CancellationToken cancellation)
    {
        RequireRoom(system.Load is LoadSeries series ? series.Timeline.StepCount + 1 : 0, MostRows, "rows");
        SystemCells cells = SystemCells.Of(system);
        Dictionary<string, object> sheets = [];
        foreach (CellTable table in cells.Tables)
            sheets[table.Name] = Rows(table, cancellation);
        OpenXmlConfiguration plain = new() { TableStyles = TableStyles.None, AutoFilter = false, FreezeRowCount = 1 };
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
                cells[keys[index]] = row[index] is string text ? Escaped(text) : row[index];
            yield return cells;
        }
    }

    /// <summary>ECMA-376 writes a character that XML cannot hold as _x001B_, and so must escape text that looks like that.</summary>
    private static string Escaped(string text)
    {
        RequireRoom(text.Length, LongestText, "characters in a cell");
        StringBuilder escaped = new();
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is (< ' ' and not ('\t' or '\n')) or >= '\uFFFE' || text.AsSpan(i) is ['_', 'x', _, _, _, _, '_' or < ' ', ..])
                escaped.Append(Invariant($"_x{(int)text[i]:X4}_"));
            else
                escaped.Append(text[i]);
        }

        return escaped.ToString();
    }

    private static void RequireRoom(int count, int most, string what)
    {
        if (count > most)
            throw new HeadroomException(Invariant($"A sheet holds at most {most:N0} {what}; write this system as a folder."));
    }
}
