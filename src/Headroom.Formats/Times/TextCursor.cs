namespace Headroom.Formats;

/// <summary>The rest of a cell's text. A step that fails leaves it as it was; a copy is a place to go back to.</summary>
internal ref struct TextCursor(ReadOnlySpan<char> text)
{
    public ReadOnlySpan<char> Rest = text;

    public readonly bool AtEnd => Rest.IsEmpty;

    /// <summary>The next character, or NUL at the end.</summary>
    public readonly char Next => Rest.IsEmpty ? '\0' : Rest[0];

    /// <summary>Takes one of these characters.</summary>
    public bool Take(string marks)
    {
        foreach (char mark in marks)
        {
            if (!Rest.IsEmpty && Rest[0] == mark)
            {
                Rest = Rest[1..];
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes any run of spaces and these characters, and says whether there was one.</summary>
    public bool Skip(string marks = "")
    {
        int before = Rest.Length;
        while (Rest is [var next and not (>= '0' and <= '9'), ..] && (char.IsWhiteSpace(next) || marks.Contains(next)))
            Rest = Rest[1..];
        return Rest.Length < before;
    }

    /// <summary>Takes up to nine digits and gives how many there were.</summary>
    public int Digits(out int value)
    {
        ReadOnlySpan<char> text = Rest;
        int count = 0, number = 0;
        for (; count < 9 && count < text.Length && text[count] is >= '0' and <= '9'; count++)
            number = 10 * number + text[count] - '0';
        Rest = text[count..];
        value = number;
        return count;
    }

    /// <summary>Takes one of these marks and the two digits after it, if they make less than 60.</summary>
    public bool Sixtieths(string marks, out int value)
    {
        TextCursor ahead = this;
        if (ahead.Take(marks) && ahead.Digits(out value) == 2 && value < 60)
        {
            this = ahead;
            return true;
        }

        value = 0;
        return false;
    }

    public ReadOnlySpan<char> Word()
    {
        int count = 0;
        while (count < Rest.Length && char.IsLetter(Rest[count]))
            count++;
        ReadOnlySpan<char> word = Rest[..count];
        Rest = Rest[count..];
        return word;
    }

    /// <summary>Takes any spaces and then one of these words, in any letter case, unless a letter follows it.</summary>
    public bool TakeWord(params ReadOnlySpan<string> words)
    {
        ReadOnlySpan<char> text = Rest.TrimStart();
        if (text.IsEmpty || !char.IsLetter(text[0]))
            return false;
        foreach (string word in words)
        {
            if ((text[0] | 32) == (word[0] | 32) && text.StartsWith(word, StringComparison.OrdinalIgnoreCase)
                && (text.Length == word.Length || !char.IsLetter(text[word.Length])))
            {
                Rest = text[word.Length..];
                return true;
            }
        }

        return false;
    }
}
