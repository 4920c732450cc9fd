namespace Headroom.Formats;

/// <summary>The transitions of a Markov chain: <c>from</c>, <c>to</c>, a rate, and perhaps <c>cost</c>.</summary>
internal static class ChainTable
{
    public static List<MarkovTransition> Read(string path, Action<string>? warn, ReadOptions options) =>
        LoneTable.Read(path, warn, options, Read);

    private static List<MarkovTransition> Read(Table table)
    {
        Column? from = table.Header.Required("from"), to = table.Header.Required("to"), cost = table.Header.Optional("cost");
        (Column? rate, string unit) = table.Header.OneOf("rate_per_h", "rate_per_day", "rate_per_year");
        double perYear = unit switch { "rate_per_h" => Load.HoursPerYear, "rate_per_day" => Load.HoursPerYear / 24, _ => 1 };
        NumberRange rates = NumberRange.Amount with { Words = "a rate from 0 to 1e13, never a negative one" };

        // A million rows share a few names, so each is kept once and known by its number.
        Dictionary<string, (string Name, int Number)> states = [];
        (string Name, int Number) State(string name) =>
            states.TryGetValue(name, out var state) ? state : states[name] = (name, states.Count);

        List<MarkovTransition> transitions = [];
        System.Collections.BitArray seen = new(CostedChain.MostStates * CostedChain.MostStates);
        bool hasWarned = false;
        foreach (int row in table.Rows(CostedChain.MostTransitions))
        {
            (string? left, string? entered) = (table.Text(from), table.Text(to));
            (double figure, double price) = (table.Number(rate, rates), Cost(table, cost));
            if (left is null || entered is null)
                continue;
            if (left == entered && price == 0)
                table.Unexpected(to, "another state than in the column from, or a cost for an event that changes nothing");
            var (start, end) = (State(left), State(entered));
            if (states.Count > CostedChain.MostStates)
                throw new InvalidDataException(
                    Invariant($"row {row:N0} is past the limit of {CostedChain.MostStates:N0} states."));
            int pair = start.Number * CostedChain.MostStates + end.Number;
            if (seen[pair] && !hasWarned)
            {
                hasWarned = true;
                table.Problems.Warn(
                    $"{table.Place(row)}: an earlier row leads from {Problems.Quote(left)} to {Problems.Quote(entered)} too. "
                    + "The rates of all such rows add up.");
            }

            seen[pair] = true;
            transitions.Add(new(start.Name, end.Name, figure * perYear, price));
        }

        return transitions;
    }

    /// <summary>Kept out of the table's running sums, or an empty cost would make a state named "total" pass for a sum.</summary>
    private static double Cost(Table table, Column? column) =>
        table.TryNumber(column, out double cost) && NumberRange.Amount.Holds(cost)
            ? cost
            : table.OptionalNumber(column, NumberRange.Amount) ?? 0;
}
