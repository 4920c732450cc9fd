namespace Headroom.Formats;

/// <summary>The table <c>settings</c>.</summary>
internal sealed class Settings
{
    /// <summary>The newest version of the tables that can be read.</summary>
    public const int Format = 1;

    private static readonly string[] Keys = ["name", "source", "format", "curve_of", "exposure_factor", "low_load_mw"];
    private static readonly NumberRange Exposure = new(double.Epsilon, Math.BitDecrement(1), "a number above 0 and below 1");

    /// <summary>Where each setting stands, for messages.</summary>
    private readonly Dictionary<string, string> places = [];
    private double exposureFactor = double.NaN;
    private double lowLoadMw = double.NaN;

    public string? Name { get; private set; }

    public string? Source { get; private set; }

    public bool CurveIsDailyPeaks { get; private set; } = true;

    /// <summary>Throws at once for a newer format, whose other tables may mean something else.</summary>
    public static Settings Read(Table table)
    {
        Settings settings = new();
        Column? key = table.Header.Required("key"), value = table.Header.Required("value");
        foreach (int row in table.Rows(most: 1_000, mayBeEmpty: true))
        {
            if (table.Text(key) is not { } text || value is null)
                continue;
            string spelled = Spelling.Key(text);
            if (Array.Find(Keys, name => Spelling.Key(name) == spelled) is { } known)
            {
                if (!settings.places.TryAdd(known, table.Place(row, key)))
                    table.Unexpected(key, "each setting once, but this is a duplicate");
                settings.Set(known, table, value);
            }
            else if (Array.Find(Keys, name => Spelling.IsSlip(spelled, name) || Spelling.IsOtherMeasure(spelled, name)) is { } meant)
            {
                table.Unexpected(key, $"a known setting, such as {meant}");
            }
            else
            {
                table.Problems.Warn($"{table.Place(row)}: ignoring the unknown setting {Problems.Quote(text)}.");
            }
        }

        return settings;
    }

    /// <summary>Reports the settings that do not apply to the load, and gives the two-level day if one is set.</summary>
    public DailyCycle? CycleFor(LoadDraft load, Problems problems)
    {
        void Refuse(string key, string expected)
        {
            if (places.TryGetValue(key, out string? place))
                problems.Add($"{place}: found '{key}'; expected {expected}.");
        }

        if (!load.IsCurve)
            Refuse("curve_of", $"it only with a load curve, but the load is in {load.Label}");
        if (!load.IsDailyPeaks || load.Areas.Count > 1)
        {
            string expected = $"it only with the daily peaks of one area, which {load.Label} does not hold";
            Refuse("exposure_factor", expected);
            Refuse("low_load_mw", expected);
        }
        else if (places.ContainsKey("exposure_factor") != places.ContainsKey("low_load_mw"))
        {
            Refuse("exposure_factor", "low_load_mw with it, the load for the rest of each day");
            Refuse("low_load_mw", "exposure_factor with it, the share of each day at its peak");
        }
        else if (!double.IsNaN(exposureFactor + lowLoadMw))
        {
            return new(exposureFactor, lowLoadMw);
        }

        return null;
    }

    public void CheckLowLoad(Load load, Problems problems)
    {
        if (load.Cycle is null)
            return;
        double least = load switch
        {
            LoadSeries series => series.TotalMw.ToArray().Min(),
            LoadLevels levels => levels.TotalMw.ToArray().Where((_, level) => levels.Hours[level] > 0).Min(),
            _ => ((LoadCurve)load).Points[^1].Mw,
        };
        if (lowLoadMw > least)
        {
            problems.Add(
                Invariant($"{places["low_load_mw"]}: found a low_load_mw of {lowLoadMw}; expected at most the least daily peak, {least}."));
        }
    }

    private void Set(string key, Table table, Column value)
    {
        switch (key)
        {
            case "name":
                Name = table.OptionalText(value);
                break;
            case "source":
                Source = table.OptionalText(value);
                break;
            case "format" when Numbers.TryParse(table.Cell(value), out double format) && format > Format:
                throw new HeadroomException(Invariant(
                    $"{table.Place(table.Row, value)}: found format {format}; expected {Format}. Update Headroom to read these newer tables."));
            case "format":
                table.Number(value, new(Format, Format, Invariant($"the format, {Format}")));
                break;
            case "curve_of":
                string kind = Spelling.Key(table.Cell(value));
                CurveIsDailyPeaks = kind != "hours";
                if (kind is not ("hours" or "dailypeaks"))
                    table.Unexpected(value, "daily_peaks or hours for curve_of");
                break;
            case "exposure_factor":
                exposureFactor = table.Number(value, Exposure with { Words = $"{Exposure.Words} for {key}" });
                break;
            default:
                lowLoadMw = table.Number(value, NumberRange.Amount with { Words = $"{NumberRange.Amount.Words} for {key}" });
                break;
        }
    }
}
