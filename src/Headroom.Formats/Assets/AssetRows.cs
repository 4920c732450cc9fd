namespace Headroom.Formats;

/// <summary>One figure of an equipment model. A name that the row leaves empty is null.</summary>
internal sealed record AssetRow(
    int Row, string Key, string? Stage, string? Condition, string? Action, string? Next, double Value);

/// <summary>The rows of an equipment model, each checked by itself.</summary>
internal sealed class AssetRows
{
    public const int Format = 1;

    private static readonly NumberRange Rate = new(0, AssetStage.MostInspections, "a rate from 0 to 8,760 a year");

    /// <summary>
    /// For stage, condition, action and next_stage in turn, whether a key needs it (+), may have it (?) or has none (-).
    /// </summary>
    private static readonly Dictionary<string, (string Names, NumberRange? Range)> Keys = new()
    {
        ["name"] = ("----", null),
        ["source"] = ("----", null),
        ["format"] = ("----", new(Format, Format, Invariant($"the format, {Format}. Update Headroom to read a newer one"))),
        ["mean_years"] = ("+--+", new(1e-4, 1e4, "a time from 0.0001 to 10,000 years")),
        ["sub_stages"] = ("?---", NumberRange.Whole(1, AssetStage.MostSubStages)),
        ["inspections_per_year"] = ("?---", Rate),
        ["min_inspections_per_year"] = ("?---", Rate),
        ["max_inspections_per_year"] = ("?---", Rate),
        ["inspection_cost"] = ("?---", NumberRange.Amount),
        ["condition_probability"] = ("?+--", NumberRange.Fraction),
        ["action_probability"] = ("?++-", NumberRange.Fraction),
        ["outcome_probability"] = ("?-++", NumberRange.Fraction),
        ["action_cost"] = ("?-+-", NumberRange.Amount),
        ["failure_cost"] = ("----", NumberRange.Amount),
        ["repair_h"] = ("----", new(1e-3, 1e7, "a time from 0.001 to 10,000,000 hours")),
    };

    private readonly Column?[] names;

    public AssetRows(Table table)
    {
        Table = table;
        Column? key =
            table.Header.Required("key"), value = table.Header.Required("value"), source = table.Header.Optional("source");
        names = Array.ConvertAll(["stage", "condition", "action", "next_stage"], table.Header.Required);
        Dictionary<AssetRow, int> seen = [];
        foreach (int number in table.Rows(most: 2_000))
        {
            if (table.Text(key) is not { } text || !table.RowIsSound)
                continue;
            if (Keys.Keys.FirstOrDefault(name => Spelling.Key(name) == Spelling.Key(text)) is not { } known)
            {
                table.Unexpected(key, $"one of {string.Join(", ", Keys.Keys)}");
                continue;
            }

            string?[] cells = [.. names.Select((column, place) => NameIn(column, Keys[known].Names[place], known))];
            AssetRow row = new(0, known, cells[0], cells[1], cells[2], cells[3], 0);
            AssetRow identity = known == "mean_years" ? row with { Next = null } : row;
            if (!seen.TryAdd(identity, number))
                table.Unexpected(key, Invariant($"each figure once, but this is a duplicate of row {seen[identity]}"));
            if (Keys[known].Range is { } range)
                All.Add(row with { Row = number, Value = table.Number(value, range) });
            else if (known == "name")
                Name = table.OptionalText(value);
            if (table.Cell(source).StartsWith("assumed", StringComparison.OrdinalIgnoreCase) && !Assumed.Contains(known))
                Assumed.Add(known);
        }
    }

    public Table Table { get; }

    public List<AssetRow> All { get; } = [];

    public string? Name { get; }

    public List<string> Assumed { get; } = [];

    /// <summary>The rows for a stage or, if it has none of its own, those for every stage.</summary>
    public List<AssetRow> For(string key, string? stage, Func<AssetRow, bool>? matches = null)
    {
        List<AssetRow> rows = All.FindAll(row => row.Key == key && matches?.Invoke(row) != false);
        return rows.FindAll(row => row.Stage == stage) is { Count: > 0 } own ? own : rows.FindAll(row => row.Stage is null);
    }

    /// <summary>Reports each row whose stage, condition, action or next stage is not among the known ones.</summary>
    public void RequireKnown(List<string> stages, List<string> conditions, List<string> actions, List<string> nextStages)
    {
        List<string>[] known = [stages, conditions, actions, nextStages];
        foreach (AssetRow row in All)
        {
            foreach ((int place, string? name) in new[] { row.Stage, row.Condition, row.Action, row.Next }.Index())
            {
                if (name is not null && !known[place].Contains(name))
                {
                    string key = place switch { 1 => "condition_probability", 2 => "action_probability", _ => "mean_years" };
                    Table.Unexpected(
                        row.Row, names[place], Problems.Quote(name), $"a name given with {key}: {Problems.List(known[place])}");
                }
            }
        }
    }

    private string? NameIn(Column? column, char need, string key)
    {
        if (need == '-' && !Table.Cell(column).IsEmpty)
            Table.Unexpected(column, $"an empty cell in a row of {key}");
        return need == '+' ? Table.Text(column) : Table.OptionalText(column);
    }
}
