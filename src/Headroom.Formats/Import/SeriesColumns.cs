namespace Headroom.Formats;

/// <summary>The columns of a download that hold the time and the figures.</summary>
/// <param name="Times">Those that may give the time; none if the rows simply follow each other.</param>
/// <param name="Values">Those of the figures.</param>
/// <param name="Periods">Where a row is a whole day: the hour or period for which each column of figures stands.</param>
internal sealed record SeriesColumns(List<Column> Times, List<Column> Values, List<string>? Periods)
{
    /// <param name="download">The file.</param>
    /// <param name="choice">What the user named.</param>
    /// <param name="what">What the figures are, for a message.</param>
    /// <param name="hints">Parts of the names that such a column has.</param>
    public static SeriesColumns Of(Download download, SeriesChoice choice, string what, params string[] hints)
    {
        ColumnList columns = download.Columns;
        Require.That(download.Sample.Count > 0, $"{download.Label}: found a header and nothing else; expected at least one row.");
        List<Column> values = [.. choice.Columns.Select(name => columns.Find(name, "--column"))];
        Require.That(values.Distinct().Count() == values.Count, "--column names one column twice.");
        List<(Column Column, string Period)> periods = values.Count == 0 ? PeriodsOfDay(columns.All) : [];
        values.AddRange(periods.Select(period => period.Column));
        List<Column> times = choice.Times.Count > 0
            ? [.. choice.Times.Select(name => columns.Find(name, "--time")).Distinct()]
            : [.. columns.All.Except(values).Where(column => MayGiveTime(download, column)).Take(16)];
        Require.That(
            times.Count > 0 || (periods.Count == 0 && download.Times.StepSeconds is not null),
            $"{download.Label}: found no column of dates, times or hours; name it with --time or, if each row is simply the "
            + $"next step, give --step-minutes. The columns are {ColumnList.Names(columns.All)}.");
        if (values.Count == 0)
        {
            List<Column> figures =
                [.. columns.All.Except(times).Where(column => download.SampleOf(column).Any(cell => Numbers.IsNumber(cell)))];
            if (figures.Count > 1)
                figures.RemoveAll(column => !MayBeMeant(column, hints));
            values.Add(columns.Only(figures, what, "--column"));
        }

        return new(times, values, periods.Count > 0 ? periods.ConvertAll(period => period.Period) : null);
    }

    /// <summary>A column called just MW may be the load, and one called LOAD_TYPE is not.</summary>
    private static bool MayBeMeant(Column column, string[] hints) =>
        (ColumnList.Mentions(column, hints) || column.Stated is { Kind: <= MeasureKind.Energy, Stem: "" })
        && !ColumnList.Mentions(column, "forecast", "ahead", "prognose", "residual", "factor", "price", "shed")
        && !(TimeName.Of(column.Name).Words is [.., "type" or "code" or "id" or "flag" or "zone" or "area"]);

    private static bool MayGiveTime(Download download, Column column)
    {
        string[] cells = [.. download.SampleOf(column).Take(20)];
        int stamps = cells.Count(cell => TimeText.TryParse(cell, out TimeParts parts) && double.IsNaN(parts.Number));
        return 2 * stamps > cells.Length || (cells.Length > 0 && TimeName.Of(column.Name).Role != TimeRole.None);
    }

    /// <summary>Columns such as 1 to 24, HE01 to HE24 or 00:00 to 23:30; none unless they span a day.</summary>
    private static List<(Column, string)> PeriodsOfDay(List<Column> columns)
    {
        List<(Column Column, string Period)> found = [];
        foreach (Column column in columns)
        {
            int digit = column.Name.AsSpan().IndexOfAnyInRange('0', '9');
            if (digit >= 0 && (digit == 0 || Spelling.Key(column.Name.AsSpan(0, digit)) is "h" or "p"
                || TimeName.Of(column.Name[..digit]).Role >= TimeRole.Period)
                && TimeText.TryParse(column.Name.AsSpan(digit), out TimeParts parts) && parts.Form == DateForm.None)
            {
                found.Add((column, column.Name[digit..]));
            }
        }

        return found.Count is 24 or 25 or 48 or 50 or 96 or 100 or 288 ? found : [];
    }
}
