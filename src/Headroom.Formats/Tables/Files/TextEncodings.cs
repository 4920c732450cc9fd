using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Headroom.Formats;

/// <summary>
/// Finds the encoding of text. Unicode shows itself; a legacy code page can only be guessed, and the guess is told.
/// </summary>
internal static class TextEncodings
{
    private const int Block = 1 << 16;

    /// <summary>By a name such as windows-1250, cp1250 or latin2, or by number; null if there is none such.</summary>
    public static Encoding? Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        string key = Spelling.Key(name), digits = key.Replace("windows", "").Replace("cp", "");
        (EncoderFallback writing, DecoderFallback reading) =
            (EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        try
        {
            return int.TryParse(digits, CultureInfo.InvariantCulture, out int page) && page > 0
                ? Encoding.GetEncoding(page, writing, reading)
                : Encoding.GetEncoding(
                    key switch { "utf8" => "utf-8", "latin1" => key, "macroman" => "macintosh", _ => name }, writing, reading);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public static string NameOf(Encoding encoding) => encoding.CodePage switch
    {
        65001 => "UTF-8",
        1200 or 1201 => "UTF-16",
        12000 or 12001 => "UTF-32",
        _ => encoding.WebName,
    };

    /// <summary>Unicode wins over <paramref name="given"/>, so that one option serves a folder of mixed files.</summary>
    public static (Encoding Encoding, string? Doubt) Detect(Stream stream, Encoding? given)
    {
        byte[] block = new byte[Math.Min(Block, stream.Length + 4)];
        stream.Position = 0;
        if (Evident(block.AsSpan(0, stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false))) is { } evident)
            return (evident, null);
        if (FirstFault(stream, block) is not { } fault)
            return (new UTF8Encoding(false, throwOnInvalidBytes: true), null);
        if (given is not null)
            return (given, null);

        stream.Position = Math.Max(0, fault - 20);
        int at = (int)(fault - stream.Position);
        ReadOnlySpan<byte> sample = block.AsSpan(0, stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false));
        ReadOnlySpan<byte> ends = ",;\t\r\n\""u8, word = sample[(sample[..at].LastIndexOfAny(ends) + 1)..];
        Encoding guess = IsMostlyUtf8(stream)
            ? Encoding.GetEncoding("utf-8", EncoderFallback.ExceptionFallback, new StrayBytes(Named("1252")!))
            : CodePageGuess.Of(word);
        word = word[..Math.Min(40, word.IndexOfAny(ends) is >= 0 and int end ? end : word.Length)];
        Encoding lenient = (Encoding)guess.Clone();
        if (guess.CodePage != Encoding.UTF8.CodePage)
            lenient.DecoderFallback = DecoderFallback.ReplacementFallback; // The cut may fall within a letter.
        string shown = Problems.Quote(lenient.GetString(word));
        return (guess, guess.CodePage == Encoding.UTF8.CodePage
            ? $"the text is UTF-8 but for some letters, which were read as windows-1252, as in {shown}."
            : $"the text is not Unicode, and was read as {guess.WebName}, which gives {shown}. "
                + "If that is wrong, name the code page with --encoding.");
    }

    /// <summary>From a byte-order mark, or from the zero bytes that digits and delimiters have in UTF-16.</summary>
    private static Encoding? Evident(ReadOnlySpan<byte> start)
    {
        if (start is [0xFF, 0xFE, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..])
            return new UTF32Encoding(bigEndian: start[0] == 0, byteOrderMark: true, throwOnInvalidCharacters: true);
        if (start is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
            return new UnicodeEncoding(bigEndian: start[0] == 0xFE, byteOrderMark: true, throwOnInvalidBytes: true);
        if (start is [0xEF, 0xBB, 0xBF, ..])
            return new UTF8Encoding(true, throwOnInvalidBytes: true);
        if (!start.Contains((byte)0))
            return null;
        int[] zeros = new int[2];
        for (int i = 0; i < start.Length; i++)
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        if (Math.Abs(zeros[0] - zeros[1]) > start.Length / 8)
            return new UnicodeEncoding(bigEndian: zeros[0] > zeros[1], byteOrderMark: false, throwOnInvalidBytes: true);

        // Text may be padded with zeros, but has none of the other low control codes.
        return !start.ContainsAnyInRange((byte)1, (byte)8)
            ? null
            : throw new InvalidDataException("the file is not text; expected CSV or a workbook (.xlsx, .xls).");
    }

    /// <summary>Where the first byte stands that is not UTF-8. It may be the last of a long file.</summary>
    private static long? FirstFault(Stream stream, byte[] block)
    {
        char[] letters = new char[block.Length];
        for (long done = 0; ;)
        {
            stream.Position = done;
            int length = stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false);
            bool isLast = length < block.Length;
            OperationStatus status =
                Utf8.ToUtf16(block.AsSpan(0, length), letters, out int read, out _, replaceInvalidSequences: false, isLast);
            done += read;
            if (status == OperationStatus.InvalidData)
                return done;
            if (isLast)
                return null;
        }
    }

    /// <summary>
    /// Bytes of a code page seldom pair up as UTF-8 does, so more sound letters than stray bytes mean a mixed file.
    /// </summary>
    private static bool IsMostlyUtf8(Stream stream)
    {
        byte[] start = new byte[Math.Min(stream.Length, 16 * Block)];
        stream.Position = 0;
        stream.ReadExactly(start);
        int balance = 0;
        foreach (char letter in Encoding.UTF8.GetString(start))
            balance += letter == '\uFFFD' ? -1 : letter > '\u007F' ? 1 : 0;
        return balance > 0;
    }
}
