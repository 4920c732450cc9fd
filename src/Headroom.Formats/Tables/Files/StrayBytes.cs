using System.Text;

namespace Headroom.Formats;

/// <summary>
/// Reads the bytes that are not UTF-8 in a file that otherwise is, as when two files were joined, in a code page.
/// </summary>
internal sealed class StrayBytes(Encoding codePage) : DecoderFallback
{
    /// <summary>UTF-8 gives up on at most three bytes at a time.</summary>
    public override int MaxCharCount => 3;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Letters(codePage);

    private sealed class Letters(Encoding codePage) : DecoderFallbackBuffer
    {
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (text, next) = (codePage.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

        public override bool MovePrevious() => next > 0 && --next >= 0;
    }
}
