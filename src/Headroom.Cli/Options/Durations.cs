namespace Headroom.Cli;

/// <summary>Reads spans of time. The unit is never left to a default, since rates come per hour as often as per year.</summary>
internal static class Durations
{
    /// <summary>The hours in a text such as <c>500h</c>, <c>30d</c> or <c>2.5y</c>.</summary>
    public static double Hours(string option, string text)
    {
        string number = text.Trim().TrimEnd([.. "abcdefghijklmnopqrstuvwxyz"]);
        double? unit = text.Trim()[number.Length..] switch
        {
            "h" or "hour" or "hours" => 1,
            "d" or "day" or "days" => 24,
            "y" or "year" or "years" => Load.HoursPerYear,
            _ => null,
        };
        return Numbers.TryParse(number, out double count) && count * unit is >= 0 and <= Limits.Magnitude and double hours
            ? hours
            : throw new HeadroomException(
                $"{option} has '{text}'; expected a time with its unit, such as 500h, 30d or 2.5y, up to 1e13h.");
    }
}
