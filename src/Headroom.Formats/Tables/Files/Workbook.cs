using System.Globalization;
using System.Text;
using ExcelDataReader;
using static Headroom.Formats.WorkbookPackage;

namespace Headroom.Formats;

/// <summary>Reads .xlsx and .xls. No other type refers to the library, which therefore loads only with a workbook.</summary>
internal static class Workbook
{
    /// <exception cref="InvalidDataException">It is damaged, locked or past a limit.</exception>
    public static List<Sheet> Read(Stream stream, bool isPacked)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            string? doubt = isPacked ? Check(stream) : null;
            if (stream.Length > TableLimits.WorkbookBytes)
                throw PastLimit($"has {stream.Length:N0} bytes", TableLimits.WorkbookBytes);
            stream.Position = 0;
            using IExcelDataReader reader =
                ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true, SinglePassMode = true });
            List<Sheet> sheets = [];
            long cells = 0, characters = 0;
            for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
                sheets.Add(ReadSheet(reader, doubt, ref cells, ref characters));

            return sheets;
        }
        catch (ExcelDataReader.Exceptions.InvalidPasswordException)
        {
            throw new InvalidDataException("the workbook is locked with a password. Save a copy without one.");
        }
        catch (HeadroomException refusal)
        {
            throw new InvalidDataException(refusal.Message);
        }
        catch (Exception fault)
        {
            // The library meets a damaged file with exceptions of every kind.
            throw new InvalidDataException("the file is damaged, or is no workbook. Save it again as .xlsx or CSV.", fault);
        }
    }

    private static Sheet ReadSheet(IExcelDataReader reader, string? doubt, ref long cells, ref long characters)
    {
        Sheet sheet = new(reader.Name ?? "", isHidden: reader.VisibleState is not (null or "visible"), doubt);
        StringBuilder text = new();
        int[] ends = [];
        for (int row = 1; reader.Read(); row++)
        {
            if (ends.Length != reader.FieldCount)
                ends = new int[reader.FieldCount];
            if ((cells += Math.Max(10, ends.Length)) > TableLimits.WorkbookCells)
                throw PastLimit($"spans {cells:N0} cells or more, empty ones included", TableLimits.WorkbookCells);
            int filled = 0;
            for (int index = 0; index < ends.Length; index++)
            {
                object? value = reader.GetValue(index);
                string cell = Show(value, reader, index);
                if ((characters += cell.Length) > TableLimits.WorkbookCharacters)
                    throw PastLimit($"holds {characters:N0} characters or more", TableLimits.WorkbookCharacters);
                text.Append(cell);
                ends[index] = value is double or int ? ~text.Length : text.Length;
                filled = cell.Length > 0 ? index + 1 : filled;
            }

            if (filled > 0)
                sheet.Add(row, text.ToString(), ends[..filled]);
            text.Clear();
        }

        return sheet;
    }

    private static string Show(object? value, IExcelDataReader reader, int index) => value switch
    {
        null => reader.GetCellError(index) is { } error ? (error == CellError.NA ? "#N/A" : $"#{error}!") : "",
        string text => text.ReplaceLineEndings("\n"),
        double or int when Shows(reader.GetNumberFormatString(index), '%') => Percent(Invariant($"{value}")),
        DateTime time => Show(time.AddMilliseconds(500), reader.GetNumberFormatString(index)),
        TimeSpan span => Clock(span + TimeSpan.FromMilliseconds(500)),
        _ => Invariant($"{value}"),
    };

    /// <summary>A time of day alone is stored as a time on the day before the calendar starts.</summary>
    private static string Show(DateTime time, string? format) =>
        time < new DateTime(1900, 1, 1) ? Clock(time.TimeOfDay)
        : time < new DateTime(1900, 1, 2) && !Shows(format, 'd') ? Clock(time.TimeOfDay + TimeSpan.FromDays(1))
        : time.ToString(
            time.TimeOfDay.TotalSeconds < 1 && !Shows(format, 'h')
                ? "yyyy-MM-dd"
                : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private static string Clock(TimeSpan span) => Invariant($"{(long)span.TotalHours:00}:{span.Minutes:00}:{span.Seconds:00}");

    private static string Percent(string number) =>
        Numbers.TryParse(number, 2, out double percent) ? Invariant($"{percent}%") : number;

    /// <summary>Whether a cell's format has a code, and not only its letter as quoted or escaped text.</summary>
    private static bool Shows(string? format, char code)
    {
        bool isQuoted = false;
        for (int i = 0; i < format?.Length; i++)
        {
            isQuoted ^= format[i] == '"';
            if (!isQuoted && format[i] is ('\\' or '_' or '*'))
                i++;
            else if (!isQuoted && char.ToLowerInvariant(format[i]) == code)
                return true;
        }

        return false;
    }
}
