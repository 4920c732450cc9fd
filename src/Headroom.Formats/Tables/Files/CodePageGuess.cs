using System.Text;

namespace Headroom.Formats;

/// <summary>Guesses the code page of text that is not Unicode, from where its bytes above ASCII lie.</summary>
internal static class CodePageGuess
{
    /// <param name="sample">Text that starts with a whole letter.</param>
    public static Encoding Of(ReadOnlySpan<byte> sample)
    {
        if (sample.LastIndexOfAny("\r\n"u8) is > 0 and int end)
            sample = sample[..end];
        int high = 0, inPairs = 0, inWords = 0, belowLetters = 0;
        bool isHangul = true;
        for (int i = 0, run = 0; i < sample.Length; i++)
        {
            run = sample[i] >= 0x80 ? run + 1 : 0;
            high += Math.Min(run, 1);
            inPairs += run == 2 ? 2 : run > 2 ? 1 : 0;
            inWords += run == 3 ? 3 : run > 3 ? 1 : 0;
            belowLetters += sample[i] is >= 0x80 and < 0xC0 ? 1 : 0;
            isHangul &= run % 2 == 0 || sample[i] is >= 0xB0 and <= 0xC8;
        }

        // Accented Latin letters stand among plain ones. Cyrillic ones make whole words, from 0xC0 up; East Asian ones take two bytes.
        if (high >= 4 && 2 * inPairs > high && 5 * belowLetters >= high)
        {
            Encoding wide =
                TextEncodings.Named(sample.ContainsAnyInRange((byte)0x81, (byte)0x9F) ? "932" : isHangul ? "949" : "936")!;
            try
            {
                wide.GetCharCount(sample);
                return wide;
            }
            catch (DecoderFallbackException)
            {
                // Then its letters take one byte after all.
            }
        }

        return TextEncodings.Named(2 * inWords > high ? "1251" : "1252")!;
    }
}
