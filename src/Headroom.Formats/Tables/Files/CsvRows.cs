using System.Text;
using Sylvan.Data.Csv;

namespace Headroom.Formats;

/// <summary>The one place where text is split into cells.</summary>
internal sealed class CsvRows : IRows
{
    /// <summary>Stands for the delimiter where text has one column.</summary>
    private const char NoDelimiter = '\u001F';

    private readonly TextReader text;
    private readonly char delimiter;
    private CsvDataReader? reader;

    /// <param name="stream">A stream that can seek.</param>
    /// <param name="options">What the user says of it.</param>
    public CsvRows(Stream stream, ReadOptions? options = null)
    {
        try
        {
            if (stream.Length > TableLimits.FileBytes)
                throw new InvalidDataException(
                    Invariant($"the file has {stream.Length:N0} bytes; the limit is {TableLimits.FileBytes:N0}."));
            (Encoding encoding, string? doubt) = TextEncodings.Detect(stream, options?.Encoding);
            char[] start = new char[Math.Min(stream.Length + 1, 1 << 17)];
            int length = Open(stream, encoding, leaveOpen: true).ReadBlock(start);
            (char? found, bool isDeclared) = Delimiters.Detect(start.AsSpan(0, length), isWhole: length < start.Length);
            Form = new() { Encoding = TextEncodings.NameOf(encoding), Delimiter = found, Doubt = doubt };
            delimiter = found ?? NoDelimiter;
            text = Open(stream, encoding, leaveOpen: false);
            if (isDeclared)
                text.ReadLine(); // A spreadsheet neither shows nor counts the line sep=;
            if (PaddedCellReader.IsNeeded(start.AsSpan(0, length)) && delimiter != ' ')
                text = new PaddedCellReader(text, delimiter);
        }
        catch (Exception fault)
        {
            stream.Dispose();
            if (fault is DecoderFallbackException)
                throw Undecodable();
            throw;
        }
    }

    public TableForm Form { get; }

    public int Number { get; private set; }

    public int CellCount { get; private set; }

    public bool SpansLines => reader!.GetRawRecordSpan().TrimEnd('\n').Contains('\n');

    public ReadOnlySpan<char> Cell(int index) => index < CellCount ? Cells.Trim(reader!.GetFieldSpan(index)) : default;

    public bool IsStoredNumber(int index) => false;

    public bool Read()
    {
        try
        {
            reader ??= CsvDataReader.Create(new EveryLineReader(text), new()
            {
                HasHeaders = false,
                Delimiter = delimiter,
                Comment = '\uFFFF', // The library would otherwise drop the row of a unit named #1.
                BufferSize = 1 << 15,
                MaxBufferSize = TableLimits.RowCharacters,
            });
            if (!reader.Read())
                return false;
        }
        catch (DecoderFallbackException)
        {
            throw Undecodable();
        }
        catch (CsvRecordTooLargeException)
        {
            throw new InvalidDataException(Invariant(
                $"row {Number + 1} is past the limit of {TableLimits.RowCharacters:N0} characters. ")
                    + "Look for a quote that is never closed.");
        }
        catch (CsvFormatException)
        {
            throw new InvalidDataException(
                Invariant($"row {Number + 1} has a quote that is misplaced or never closed; ")
                + "expected quotes around a whole cell, and any inside it doubled.");
        }

        CellCount = reader.RowFieldCount;
        if (++Number > TableLimits.Lines)
            throw new InvalidDataException(
                Invariant($"the file is past the limit of {TableLimits.Lines:N0} lines, empty ones included."));

        // Exports of fixed width pad their text with NULs, which are trimmed. One within a cell means damage.
        if (reader.GetRawRecordSpan().Contains('\0') && Array.Exists(this.Copy(), cell => cell.Contains('\0')))
            throw new InvalidDataException(Invariant($"row {Number} is not text; expected CSV or a workbook (.xlsx, .xls)."));
        return true;
    }

    public void Dispose()
    {
        reader?.Dispose();
        text.Dispose();
    }

    private static StreamReader Open(Stream stream, Encoding encoding, bool leaveOpen)
    {
        stream.Position = 0;
        return new(stream, encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 15, leaveOpen);
    }

    private static InvalidDataException Undecodable() =>
        new("some bytes are no text in the file's encoding. "
            + "Save it again as CSV in UTF-8, or name its encoding with --encoding.");
}
