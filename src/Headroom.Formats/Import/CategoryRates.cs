namespace Headroom.Formats;

/// <summary>The user's table of outage data by category. The category <c>*</c> stands for all that have no row.</summary>
internal sealed class CategoryRates
{
    private readonly Dictionary<string, (double Rate, double? RepairHours)> rates = new(StringComparer.OrdinalIgnoreCase);

    private CategoryRates(string label, string heading) => (Label, Heading) = (label, heading);

    public string Label { get; }

    /// <summary>The name of its first column, which holds the categories.</summary>
    public string Heading { get; }

    public static CategoryRates Read(ImportRequest request) => Download.Read(request, [], download =>
    {
        Column category = download.Columns.All[0];
        string? second = download.Columns.All is [_, var only] ? only.Name : null;
        UnitFigure rate = new(download, "--outage-rate", second, NumberRange.Fraction, UnitImport.RateNames);
        UnitFigure repair = new(download, "--mttr", given: null, UnitImport.RepairRange, "mttr");
        Require.That(
            rate.Column is not null,
            $"{download.Label}: found {ColumnList.Names(download.Columns.All)}; expected category, forced_outage_rate.");
        CategoryRates table = new(download.Label, category.Name);
        foreach (int number in download.Rows(Limits.Machines, request.Cancellation))
        {
            download.RequireAligned();
            FleetRow row = new(number, download.Copy(), "", 0, new[] { rate, repair }.Where(figure => figure.Column is not null)
                .ToDictionary(figure => figure.Column!, figure => figure.Read()));
            if (rate.Of(row) is not { } value)
                download.Unexpected(number, rate.Column!, "an empty cell", NumberRange.Fraction.Words);
            else if (!table.rates.TryAdd(row.Text(category) ?? "", (value, repair.Of(row))))
                download.Unexpected(number, category, Problems.Quote(row.Cell(category)), "each category once");
        }

        download.Problems.ThrowIfAny();
        return table;
    });

    public bool Has(string category) => rates.ContainsKey(category);

    public (double Rate, double? RepairHours)? Of(string? category) =>
        rates.TryGetValue(category ?? "", out var own) || rates.TryGetValue("*", out own) ? own : null;
}
