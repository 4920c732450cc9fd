using System.Globalization;
using System.Numerics;

namespace Headroom;

/// <summary>The words, numbers and marks of a block diagram, between which spaces and # comments are passed over.</summary>
internal sealed class DiagramText
{
    public const int MostCharacters = 1_000_000;

    private const int LongestWord = 400;

    private readonly string text;

    public DiagramText(string text)
    {
        Require.That(
            text.Length <= MostCharacters, Invariant($"The diagram is past the limit of {MostCharacters:N0} characters."));
        this.text = text;
        Advance(0);
    }

    /// <summary>Where the next word or mark begins.</summary>
    public int Position { get; private set; }

    public bool AtEnd => Position == text.Length;

    public static double? Number(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value + 0.0
            : null;

    /// <summary>One minus a number from 0 to 1, taken from its decimal digits: binary would spoil 1 − 0.999999999999.</summary>
    public static double Complement(string word, double value)
    {
        if (value < 0.5)
            return 1 - value;
        string[] parts = word.Split('e', 'E');
        int point = parts[0].IndexOf('.', StringComparison.Ordinal);
        int decimals = (point < 0 ? 0 : parts[0].Length - point - 1) - (parts.Length > 1 ? (int)Number(parts[1])! : 0);
        BigInteger digits = BigInteger.Parse(parts[0].Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture);
        return Number(Invariant($"{BigInteger.Pow(10, decimals) - digits}e{-decimals}"))!.Value;
    }

    public bool Take(char mark)
    {
        if (AtEnd || text[Position] != mark)
            return false;
        Advance(1);
        return true;
    }

    /// <summary>A name or a number; empty if a mark or the end comes next.</summary>
    public string TakeWord()
    {
        string word = text[Position..EndOfWord(Position)];
        if (word.Length > LongestWord)
            throw Fault(Position, Invariant($"this word is past the limit of {LongestWord} characters."));
        Advance(word.Length);
        return word;
    }

    /// <summary>The count in <c>3 * block</c>; 1, with nothing taken, where there is none.</summary>
    public int TakeCopies()
    {
        int position = Position;
        string word = TakeWord();
        if (Take('*'))
        {
            return int.TryParse(word, NumberStyles.None, null, out int copies) && copies > 0
                ? copies
                : throw Unexpected(position, "a whole number of copies before '*', as in 3 * 0.9");
        }

        Position = position;
        return 1;
    }

    public HeadroomException Unexpected(int position, string expected) => Fault(
        position,
        $"found {(position == text.Length ? "the end" : $"'{text[position..Math.Max(position + 1, EndOfWord(position))]}'")}; "
            + $"expected {expected}.");

    /// <summary>A problem, then the text around it with a caret beneath the place.</summary>
    public HeadroomException Fault(int position, string problem)
    {
        position = Math.Min(position, text.AsSpan().TrimEnd().Length);
        int start = text.AsSpan(0, position).LastIndexOf('\n') + 1, line = text.AsSpan(0, position).Count('\n') + 1;
        int end = text.AsSpan(position).IndexOfAny('\r', '\n') is >= 0 and int length ? position + length : text.Length;
        int first = Math.Max(start, position - 60);
        string excerpt = text[first..Math.Min(end, position + 30)].Replace('\t', ' ');
        return new(
        [
            Invariant($"Line {line}, column {position - start + 1}: {problem}"),
            $"  {excerpt}",
            $"  {new string(' ', position - first)}^",
        ]);
    }

    private int EndOfWord(int position)
    {
        while (position < text.Length && (char.IsLetterOrDigit(text[position]) || text[position] is '_' or '-' or '+' or '.'))
            position++;
        return position;
    }

    private void Advance(int length)
    {
        bool inComment = false;
        for (Position += length; !AtEnd && (inComment || text[Position] == '#' || char.IsWhiteSpace(text[Position])); Position++)
            inComment = text[Position] == '#' || (inComment && text[Position] is not ('\n' or '\r'));
    }
}
