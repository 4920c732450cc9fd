using System.Text;
using Sylvan.Data.Csv;

namespace Headroom.Formats;

/// <summary>The one place where bytes are decoded and text is split into cells.</summary>
internal sealed class CsvRows(Stream stream) : IRows
{
    private const string SaveAgain = "Save it as CSV in UTF-8, with commas between the cells.";

    private CsvDataReader? reader;

    public int Number { get; private set; }

    public int CellCount => reader!.RowFieldCount;

    public ReadOnlySpan<char> Cell(int index) => reader!.GetFieldSpan(index).Trim();

    public bool Read()
    {
        try
        {
            reader ??= Open();
            if (!reader.Read())
                return false;
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidDataException($"the text is in another encoding than UTF-8. {SaveAgain}");
        }
        catch (CsvRecordTooLargeException)
        {
            throw new InvalidDataException(Invariant(
                $"row {Number + 1} is past the limit of {TableLimits.RowCharacters:N0} characters. Look for a quote that is never closed."));
        }
        catch (CsvFormatException)
        {
            throw new InvalidDataException(
                Invariant($"row {Number + 1} has a quote that is misplaced or never closed; ")
                + "expected quotes around a whole cell, and any inside it doubled.");
        }

        Number++;
        CheckRow(reader.GetRawRecordSpan());
        return true;
    }

    public void Dispose()
    {
        reader?.Dispose();
        stream.Dispose();
    }

    private CsvDataReader Open()
    {
        if (stream.CanSeek && stream.Length > TableLimits.FileBytes)
            throw new InvalidDataException(Invariant($"the file has {stream.Length:N0} bytes; the limit is {TableLimits.FileBytes:N0}."));

        // A byte-order mark overrides the encoding. Without one, bytes that are not UTF-8 throw rather than turn into other letters.
        UTF8Encoding strict = new(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);
        StreamReader text = new(stream, strict, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 15);
        return CsvDataReader.Create(
            new EveryLineReader(text),
            new() { HasHeaders = false, Delimiter = ',', BufferSize = 1 << 15, MaxBufferSize = TableLimits.RowCharacters });
    }

    private void CheckRow(ReadOnlySpan<char> row)
    {
        if (row.Contains('\0'))
            throw new InvalidDataException($"the file is not text, or is UTF-16 without a byte-order mark. {SaveAgain}");
        if (Number == 1 && row.IndexOfAny(';', '\t') is >= 0 and int at && (CellCount == 1 || row.Count(row[at]) >= CellCount))
            throw new InvalidDataException($"row 1 is separated by {(row[at] == ';' ? "semicolons" : "tabs")}. {SaveAgain}");
    }
}
