namespace Headroom.Formats;

/// <summary>The table <c>candidates</c>, whose rows are of any kind of equipment. The cells that are filled say which.</summary>
internal sealed class CandidatesTable
{
    private static readonly NumberRange CountRange = NumberRange.Whole(0, Limits.Machines);

    private readonly Table table;
    private readonly Kind[] kinds;
    private readonly Column? name, cost, maxCount, count;

    public CandidatesTable(Table table, AreaNames areas, ProfilesTable profiles, UnitStatesTable states)
    {
        this.table = table;
        Header header = table.Header;
        kinds =
        [
            KindOf("a tie", () => new TieColumns(table, areas, profiles), "from", "to"),
            KindOf("demand response", () => new DemandResponseColumns(table, areas, profiles), "payback_mw", "payback_h"),
            KindOf("a store", () => new StoreColumns(table, areas, profiles, isCandidate: true), "energy_mwh", "discharge_mw"),
            KindOf("a unit", () => new UnitColumns(table, areas, profiles, states)),
        ];
        (name, count) = (header.Optional("name"), header.Optional("count"));
        (cost, maxCount) = (header.Optional("cost"), header.Optional("max_count"));
    }

    /// <summary>The row of each name, of sound rows and others.</summary>
    public Dictionary<string, int> RowOfName { get; } = [];

    /// <summary>The candidate of each sound row.</summary>
    public List<Candidate> Candidates { get; } = [];

    /// <summary>Whether <see cref="RowOfName"/> holds every name.</summary>
    public bool IsComplete => name is not null && !table.LostRows;

    public CandidatesTable Read(IEnumerable<Equipment> existing, UnitStatesTable states)
    {
        HashSet<string> taken = [.. existing.Select(item => item.Name)];
        foreach (int _ in table.Rows(Limits.Machines, mayBeEmpty: true))
        {
            string? rowName = table.UniqueText(name, RowOfName);
            if (rowName is not null && taken.Contains(rowName))
                table.Unexpected(name, "a name that no existing equipment has");
            Kind kind = KindOfRow();
            if (kind != kinds[^1] && rowName is not null && states.Has(rowName) && !taken.Contains(rowName))
                table.Unexpected(name, $"no unit_states for it, since it is {kind.Words}");
            double? price = table.OptionalNumber(cost, NumberRange.Amount), most = table.OptionalNumber(maxCount, CountRange);
            Equipment? item = kind.Reader.ReadRow(rowName);
            if (item is { Count: 0 })
                table.Unexpected(count, "1 or more machines each time that it is built; a max_count of 0 rules it out");
            else if (item is not null)
                Candidates.Add(new(item) { Cost = price, MaxCount = (int?)most });
        }

        return this;
    }

    private Kind KindOf(string words, Func<EquipmentColumns> create, params string[] signs)
    {
        (EquipmentColumns reader, HashSet<Column> own) = table.Header.Record(create);
        return new(words, reader, own, Array.ConvertAll(signs, table.Header.Optional));
    }

    /// <summary>The first kind with one of its signs filled. A cell that only other kinds read is refused, never ignored.</summary>
    private Kind KindOfRow()
    {
        Kind kind = Array.Find(kinds, kind => Array.Exists(kind.Signs, IsFilled)) ?? kinds[^1];
        string reason = Array.Find(kind.Signs, IsFilled) is { } sign
            ? $"{Problems.Plain(sign.Name)} makes the row {kind.Words}"
            : "a row with no from, energy_mwh or payback_mw is a unit";
        foreach (Column column in kinds.SelectMany(other => other.Own).Except(kind.Own).Where(IsFilled).OrderBy(item => item.Index))
            table.Unexpected(column, $"an empty cell, since {reason}");
        return kind;
    }

    private bool IsFilled(Column? column) => !table.Cell(column).IsEmpty;

    private sealed record Kind(string Words, EquipmentColumns Reader, HashSet<Column> Own, Column?[] Signs);
}
