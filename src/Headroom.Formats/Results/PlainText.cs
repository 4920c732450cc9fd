using System.Globalization;
using System.Text;

namespace Headroom.Formats;

/// <summary>Keeps users' text from acting on the terminal or the page that shows it.</summary>
internal static class PlainText
{
    /// <summary>The text with an escape in place of each character that would move the cursor, restyle or reorder.</summary>
    public static string Printable(string text)
    {
        StringBuilder printable = new(text.Length);
        foreach (char letter in text)
        {
            if (char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069'))
                printable.Append("\\u").Append(((int)letter).ToString("x4", CultureInfo.InvariantCulture));
            else
                printable.Append(letter);
        }

        return printable.ToString();
    }
}
