using System.Text;

namespace Headroom.Formats;

/// <summary>
/// Makes names that look alike the same. A Mac may store an accent apart from its letter, and text from a web page has
/// no-break spaces. The runtime's own normalization needs culture data, on which nothing here depends.
/// </summary>
internal static class Accents
{
    /// <summary>For each combining mark, the letters that take it, each followed by the letter that the two make.</summary>
    private static readonly Dictionary<char, string> Pairs = new()
    {
        ['\u0300'] = "AÀEÈIÌOÒUÙaàeèiìoòuù",
        ['\u0301'] = "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzź",
        ['\u0302'] = "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ",
        ['\u0303'] = "AÃNÑOÕaãnñoõIĨiĩUŨuũ",
        ['\u0304'] = "AĀaāEĒeēIĪiīOŌoōUŪuū",
        ['\u0306'] = "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭИЙий",
        ['\u0307'] = "CĊcċEĖeėGĠgġIİZŻzż",
        ['\u0308'] = "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸЕЁеёІЇії",
        ['\u030A'] = "AÅaåUŮuů",
        ['\u030B'] = "OŐoőUŰuű",
        ['\u030C'] = "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž",
        ['\u0326'] = "SȘsșTȚtț",
        ['\u0327'] = "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ",
        ['\u0328'] = "AĄaąEĘeęIĮiįUŲuų",
    };

    public static string Joined(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyInRange('\u0300', '\u0328') && !text.Contains('\u00A0'))
            return text.ToString();
        StringBuilder joined = new(text.Length);
        foreach (char letter in text)
        {
            if (joined.Length > 0 && Pairs.TryGetValue(letter, out string? pairs)
                && pairs.IndexOf(joined[^1], StringComparison.Ordinal) is int at && at % 2 == 0)
                joined[^1] = pairs[at + 1];
            else
                joined.Append(letter == '\u00A0' ? ' ' : letter);
        }

        return joined.ToString();
    }
}
