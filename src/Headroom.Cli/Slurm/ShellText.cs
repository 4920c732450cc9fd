using System.Globalization;
using System.Text;

namespace Headroom.Cli;

/// <summary>Writes any text as words of bash that stand for exactly that text.</summary>
internal static class ShellText
{
    public static string Words(params IEnumerable<string> texts) => string.Join(' ', texts.Select(Word));

    /// <summary>
    /// A word is always printable and on one line, so that no part of it can be taken for a directive of the scheduler
    /// or for the end of a here-document.
    /// </summary>
    public static string Word(string text)
    {
        if (text != "" && text.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_./:=,+".Contains(letter)))
            return text;
        if (PlainText.Printable(text) == text)
            return $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";
        IEnumerable<string> bytes = Encoding.UTF8.GetBytes(text).Select(code => code is < 0x20 or > 0x7e or (byte)'\'' or (byte)'\\'
            ? @"\x" + code.ToString("x2", CultureInfo.InvariantCulture)
            : $"{(char)code}");
        return $"$'{string.Concat(bytes)}'";
    }
}
