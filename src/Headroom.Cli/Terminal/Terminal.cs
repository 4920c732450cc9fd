using System.Globalization;
using System.Text;

namespace Headroom.Cli;

/// <summary>Where the command writes.</summary>
/// <param name="Output">Takes the result and nothing else.</param>
/// <param name="Error">Takes errors, warnings and progress.</param>
/// <param name="IsInteractive">Whether <paramref name="Error"/> is a screen that can show a progress bar.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive)
{
    /// <summary>Writes one line on standard error. It may hold users' text.</summary>
    public void Say(string message) => Error.WriteLine(Printable(message));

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
