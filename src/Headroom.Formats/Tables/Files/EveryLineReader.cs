namespace Headroom.Formats;

/// <summary>
/// Ends every line with a line feed, whatever ended it, and puts a space on each empty one. The splitter would pass over
/// empty lines, and row numbers would then differ from a spreadsheet's.
/// </summary>
internal sealed class EveryLineReader(TextReader source) : TextReader
{
    private readonly char[] input = new char[1 << 13];
    private int next;
    private int end;
    private bool afterReturn;
    private bool lineIsEmpty = true;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int written = 0;
        while (written < buffer.Length && (next < end || Fill()))
        {
            ReadOnlySpan<char> text = input.AsSpan(next, Math.Min(end - next, buffer.Length - written));
            int length = text.IndexOfAny('\r', '\n') is >= 0 and int at ? at : text.Length;
            if (length > 0)
            {
                text[..length].CopyTo(buffer[written..]);
                written += length;
                next += length;
                lineIsEmpty = afterReturn = false;
            }
            else if (afterReturn && text[0] == '\n')
            {
                next++;
                afterReturn = false;
            }
            else if (lineIsEmpty)
            {
                buffer[written++] = ' ';
                lineIsEmpty = false;
            }
            else
            {
                buffer[written++] = '\n';
                next++;
                afterReturn = text[0] == '\r';
                lineIsEmpty = true;
            }
        }

        return written;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            source.Dispose();
        base.Dispose(disposing);
    }

    private bool Fill()
    {
        next = 0;
        end = source.Read(input);
        return end > 0;
    }
}
