namespace Headroom.Formats;

/// <summary>Drops the spaces around quoted cells, as in <c>a, "b, c"</c>, where the splitter would not see the quotes.</summary>
internal sealed class PaddedCellReader(TextReader source, char delimiter) : TextReader
{
    private Place place = Place.Start;

    private enum Place
    {
        Start,
        Plain,
        Quoted,
        AfterQuote,
    }

    public static bool IsNeeded(ReadOnlySpan<char> sample) => sample.IndexOf(" \"") >= 0 || sample.IndexOf("\" ") >= 0;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int kept = 0;
        while (kept == 0 && source.Read(buffer) is > 0 and int count)
        {
            foreach (char letter in buffer[..count])
            {
                if (letter == ' ' && place is (Place.Start or Place.AfterQuote))
                    continue;
                buffer[kept++] = letter;
                place = place == Place.Quoted ? (letter == '"' ? Place.AfterQuote : place)
                    : letter == delimiter || letter is '\r' or '\n' ? Place.Start
                    : letter == '"' && place != Place.Plain ? Place.Quoted
                    : Place.Plain;
            }
        }

        return kept;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            source.Dispose();
        base.Dispose(disposing);
    }
}
