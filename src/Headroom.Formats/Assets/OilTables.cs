namespace Headroom.Formats;

/// <summary>The table of oil samples, and a user's own limits for them.</summary>
internal static class OilTables
{
    private const int MostSamples = 100_000;

    private static readonly NumberRange Voltage = new(0.1, 2_000, "a voltage from 0.1 to 2,000 kV");

    /// <summary>Gases that laboratories report, that have no limits, and whose names would pass for slips.</summary>
    private static readonly string[] OtherGases = ["o2_ppm", "n2_ppm", "c3h6_ppm", "c3h8_ppm"];

    public static List<OilSample> ReadSamples(string path, Action<string>? warn, ReadOptions options) =>
        LoneTable.Read(path, warn, options, Samples);

    public static OilLimits ReadLimits(string path, Action<string>? warn, ReadOptions options) =>
        LoneTable.Read(path, warn, options, Limits);

    private static List<OilSample> Samples(Table table)
    {
        Column? name =
            table.Header.Optional("name"), date = table.Header.Optional("date"), voltage = table.Header.Optional("voltage_kv");
        // Unread, such a column would let the samples of several transformers pass for the history of one.
        table.Header.Refuse("name", "transformer", "equipment", "asset", "unit", "id", "serial");
        string[] known = [.. OilLimits.Gases, .. OilLimits.Physical];
        (string Test, Column? Column)[] tests = Array.ConvertAll(known, test => (test, table.Header.Optional(test)));
        Array.ForEach(OtherGases, gas => table.Header.Optional(gas));
        if (Array.TrueForAll(tests, test => test.Column is null))
            table.Header.Missing(known);

        DateOrder? order = date is null ? null : table.Options.Times.DateOrder ?? DateOrders.Settle(table, [date]);
        OilCells cells = new(table);
        List<OilSample> samples = [];
        List<string> partial = [];
        Dictionary<(string?, DateTime), int> dated = [];
        foreach (int row in table.Rows(MostSamples))
        {
            Dictionary<string, double> results = [];
            double gases = 0, undetected = 0;
            foreach ((string test, Column? column) in tests)
            {
                if (cells.Read(test, column) is not var (figure, isBound))
                    continue;
                results[test] = figure;
                if (OilLimits.Combustibles.Contains(test))
                    (isBound ? ref undetected : ref gases) += figure;
            }

            OilSample sample = new(table.Text(name), Date(table, date, order), table.OptionalNumber(voltage, Voltage), results);
            if (!table.RowIsSound)
                continue;
            if (results.Count == 0)
                table.Error("found no test result; expected at least one.");
            if (sample.VoltageKv is null && OilLimits.Physical.Any(results.ContainsKey))
                table.Error("found a physical test but no voltage_kv; expected the voltage, on which its limits depend.");
            if (!AddTotal(table, results, Math.Round(gases, 9), undetected) && OilLimits.Combustibles.Any(results.ContainsKey))
                partial.Add(Invariant($"{row}"));
            else if (results.ContainsKey(OilLimits.Total) && sample.Date is { } day
                && !dated.TryAdd((sample.Equipment, day), row))
                table.Unexpected(
                    date, Invariant($"another date or name than in row {dated[(sample.Equipment, day)]}, or a time of day"));
            samples.Add(sample);
        }

        cells.WarnOfBounds();
        if (partial.Count > 0)
        {
            table.Problems.Warn($"{table.Label}: no total or sampling interval for row {Problems.List(partial)}, "
                + $"since they need all of {string.Join(", ", OilLimits.Combustibles)}.");
        }

        return samples;
    }

    private static DateTime? Date(Table table, Column? date, DateOrder? order)
    {
        if (Stamp.TryParse(table.Cell(date), order, out Stamp stamp))
            return stamp.Clock;
        bool isUnsettled = order is null && TimeText.TryParse(table.Cell(date), out TimeParts parts) && parts.Form == DateForm.Unordered;
        table.Unexpected(date, isUnsettled ? DateOrders.Unsettled : "a date such as 2030-01-31 or 31.01.2030, optionally with a time");
        return null;
    }

    /// <summary>
    /// Sums the combustible gases if all are given, and checks a total that is given too. False if there is no total.
    /// </summary>
    private static bool AddTotal(Table table, Dictionary<string, double> results, double sum, double undetected)
    {
        bool isComplete =
            OilLimits.Combustibles.All(results.ContainsKey), isGiven = results.TryGetValue(OilLimits.Total, out double given);

        // Six gases rounded to whole numbers may be 3 off their total, and a laboratory may count those below detection.
        if (isGiven && (given < sum - 3 || (isComplete && given > sum + undetected + 3)) && !OutageColumns.Agree(given, sum))
            table.Error(Invariant($"found {OilLimits.Total} {given}; expected the sum of the combustible gases, {sum}."));
        if (isComplete)
            results[OilLimits.Total] = sum;
        return isComplete || isGiven;
    }

    private static OilLimits? Limits(Table table)
    {
        Column? test =
            table.Header.Required("test"), condition = table.Header.Required("condition"), limit = table.Header.Required("limit");
        Column? upTo = table.Header.Optional("up_to_kv"), source = table.Header.Optional("source");
        List<OilLimit> limits = [];
        foreach (int _ in table.Rows(most: 1_000))
        {
            if (OilLimits.Tests.FirstOrDefault(name => Spelling.Key(name) == Spelling.Key(table.Cell(test))) is not { } known)
            {
                table.Unexpected(test, $"one of {string.Join(", ", OilLimits.Tests)}");
                continue;
            }

            int worst = OilLimits.Intervals.Contains(known) ? 4 : known == OilLimits.TotalRate ? 2 : 3;
            OilLimit row = new(
                known,
                (int)table.Number(condition, NumberRange.Whole(1, worst)),
                table.Number(limit, worst == 4 ? new(0, 10_000, "0 to 10,000 days") : NumberRange.Amount),
                table.OptionalText(source) ?? table.Label,
                table.OptionalNumber(upTo, Voltage));
            if (row.UpToKv is not null && !OilLimits.Physical.Contains(known))
                table.Unexpected(upTo, "an empty cell, since only the physical tests have voltage classes");
            else if (limits.Exists(other => (other.Test, other.Condition, other.UpToKv) == (known, row.Condition, row.UpToKv)))
                table.Unexpected(test, "each limit once, but this is a duplicate");
            limits.Add(row);
        }

        return table.IsSound ? table.Problems.Build(table.Label, () => OilLimits.Standard.With(limits)) : null;
    }
}
