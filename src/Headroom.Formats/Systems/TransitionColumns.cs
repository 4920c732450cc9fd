namespace Headroom.Formats;

/// <summary>The columns <c>from</c>, <c>to</c> and a rate, for the states of a unit or the levels of a load.</summary>
internal sealed class TransitionColumns(Table table)
{
    private readonly Column? from = table.Header.Required("from");
    private readonly Column? to = table.Header.Required("to");
    private readonly (Column? Column, string Name) rate = table.Header.OneOf("rate_per_h", "rate_per_day", "rate_per_year");

    public static IEnumerable<(string From, string To, double RatePerHour)> Flatten(Dictionary<(string From, string To), double> rates) =>
        rates.Select(move => (move.Key.From, move.Key.To, move.Value));

    /// <summary>Adds the current row's rate per hour. Where <paramref name="states"/> is null, any name passes.</summary>
    public void ReadRow(HashSet<string>? states, string what, Dictionary<(string From, string To), double> rates)
    {
        string? State(Column? column)
        {
            string? name = table.Text(column);
            if (name is not null && states is not null && !states.Contains(name))
                table.Unexpected(column, $"one of {what}: {Problems.List(states)}");
            return name;
        }

        string? start = State(from), end = State(to);
        double hours = rate.Name switch { "rate_per_h" => 1, "rate_per_day" => 24, _ => Load.HoursPerYear };
        double perHour = table.Number(rate.Column, NumberRange.Amount) / hours;
        if (start is null || end is null)
            return;
        if (start == end)
            table.Unexpected(to, "another name than in the column from");
        else if (!rates.TryAdd((start, end), perHour))
            table.Unexpected(to, $"each transition once, but this is a duplicate of an earlier one from {Problems.Quote(start)}");
    }
}
