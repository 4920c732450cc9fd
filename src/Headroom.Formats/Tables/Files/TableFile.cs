using System.Globalization;

namespace Headroom.Formats;

/// <summary>Opens a file as a table, by what it holds and not by its extension: downloads named .xls are often text.</summary>
internal static class TableFile
{
    /// <exception cref="HeadroomException">There is no such file.</exception>
    public static TableEntry Of(string path, ReadOptions options)
    {
        Require.That(!Directory.Exists(path), $"'{path}' is a folder; expected a file of CSV or a workbook.");
        Require.That(File.Exists(path), $"There is no file '{path}'.");
        return Of(Path.GetFileName(path), Opener(path), options);
    }

    public static TableEntry Of(string fileName, Func<Stream> open, ReadOptions options)
    {
        string name = Path.GetFileNameWithoutExtension(fileName);
        List<Sheet>? sheets = null;
        return new(name, fileName, Open) { Options = options };

        IRows Open()
        {
            if ((sheets ??= SheetsOf(open)) is { } all)
                return OpenSheet(all, options.Sheet, name);
            return options.Sheet is null
                ? new CsvRows(open(), options)
                : throw new InvalidDataException("the file is text, which has no sheets. Leave out --sheet.");
        }
    }

    /// <summary>Null if the file is no workbook.</summary>
    public static List<Sheet>? SheetsOf(Func<Stream> open)
    {
        using Stream stream = open();
        byte[] start = new byte[64];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (start is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]
            or [9, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, 0, ..])
            return Workbook.Read(stream, isPacked: start[0] == 'P');
        ReadOnlySpan<byte> text = start.AsSpan().TrimStart("\uFEFF \r\n\t"u8);
        string? kind = start is [0x1F, 0x8B, ..] ? "packed with gzip"
            : text.StartsWith("%PDF-"u8) ? "a PDF document"
            : text.StartsWith("<?xml"u8) || text.StartsWith("<!"u8) || text.StartsWith("<html"u8) || text.StartsWith("<table"u8)
                ? "a web page or XML"
            : null;
        return kind is null
            ? null
            : throw new InvalidDataException($"the file is {kind}; expected it saved as CSV or as a workbook (.xlsx).");
    }

    /// <summary>Opens a file any number of times. What comes through a pipe is kept, since it comes only once.</summary>
    public static Func<Stream> Opener(string path)
    {
        byte[]? piped = null;
        return () =>
        {
            if (piped is null)
            {
                // Shared, because the user may still have the table open in a spreadsheet.
                FileStream file =
                    new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan);
                if (file.CanSeek)
                    return file;
                using (file)
                {
                    using MemoryStream copy = new();
                    file.CopyTo(copy);
                    piped = copy.ToArray();
                }
            }

            return new MemoryStream(piped, writable: false);
        };
    }

    /// <summary>The sheet asked for, or else the one named like the file, or else the first that shows anything.</summary>
    private static IRows OpenSheet(List<Sheet> sheets, string? wanted, string fileName)
    {
        TableForm form = new();
        string key = Spelling.Key(wanted ?? fileName);
        Sheet? named = sheets.Find(sheet => sheet.Name == wanted) ?? sheets.Find(sheet => Spelling.Key(sheet.Name) == key);
        if (named is not null)
            return named.Open(form);
        if (wanted is not null)
        {
            return int.TryParse(wanted, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= sheets.Count
                ? sheets[number - 1].Open(form)
                : throw new InvalidDataException(
                    $"found no sheet {Problems.Quote(wanted)}; "
                    + $"the sheets are {Problems.List(sheets.ConvertAll(sheet => sheet.Name))}.");
        }

        List<Sheet> filled = [.. sheets.Where(sheet => !sheet.IsEmpty).OrderBy(sheet => sheet.IsHidden)];
        if (filled.Count == 0)
            throw new InvalidDataException("the workbook is empty; expected a header and rows.");
        string others = Problems.List(filled[1..].ConvertAll(sheet => sheet.Name));
        return filled[0].Open(filled.Count == 1
            ? form
            : form with { Doubt = $"read the sheet {Problems.Quote(filled[0].Name)}, and not {others}." });
    }
}
