namespace Headroom.Formats;

/// <summary>
/// Reads one kind of equipment from the current row of a table. It asks the header for its columns but insists on none, so
/// that the readers of several kinds can share a table; <see cref="ReadTable"/> is for a table of one kind.
/// </summary>
internal abstract class EquipmentColumns
{
    private static readonly NumberRange CountRange = NumberRange.Whole(0, Limits.Machines);

    private readonly ProfilesTable profiles;
    private readonly Column? name;
    private readonly Column? category;
    private readonly Column? count;
    private readonly string[] needed;
    private readonly string? lacking;

    /// <param name="table">The table, before its rows are read.</param>
    /// <param name="areas">The areas that a row may name.</param>
    /// <param name="profiles">The profiles that a row may name.</param>
    /// <param name="needed">The columns without which no row of this kind can be read; <c>area</c> only among several.</param>
    protected EquipmentColumns(Table table, AreaNames areas, ProfilesTable profiles, params string[] needed)
    {
        (Table, Areas, this.profiles) = (table, areas, profiles);
        name = table.Header.Required("name");
        this.needed = Array.FindAll(needed, column => column != "area" || areas.AreSeveral);
        lacking = Array.Find(this.needed, column => table.Header.Optional(column) is null);
        category = table.Header.Optional("category");
        count = table.Header.Optional("count");
        Outages = new(table, profiles);
    }

    protected Table Table { get; }

    protected AreaNames Areas { get; }

    protected OutageColumns Outages { get; }

    /// <summary>The row of each name read so far by <see cref="ReadTable"/>.</summary>
    protected Dictionary<string, int> RowOfName { get; } = [];

    /// <summary>Adds the equipment of every sound row to that of the tables read before.</summary>
    public virtual List<Equipment> ReadTable(List<Equipment> all, bool mayBeEmpty = true)
    {
        foreach (string column in needed)
            _ = column == "area" ? Areas.ColumnOf(Table) : Table.Header.Required(column);
        long machines = all.Sum(item => (long)item.Count);
        foreach (int row in Table.Rows(Limits.Machines, mayBeEmpty))
        {
            if (ReadRow(Table.UniqueText(name, RowOfName)) is not { } item)
                continue;
            if ((machines += item.Count) > Limits.Machines)
                throw new InvalidDataException(Invariant($"row {row} makes {machines:N0} machines; the limit is {Limits.Machines:N0}."));
            all.Add(item);
        }

        return all;
    }

    /// <summary>The equipment of the current row; null if a problem has been found in the row or the header.</summary>
    public Equipment? ReadRow(string? rowName)
    {
        if (lacking is not null && Table.RowIsSound)
            Table.Error($"found no column {lacking}; expected one for this kind of equipment.");
        Func<string, Equipment> build = ReadOwn(rowName);
        double copies = Table.OptionalNumber(count, CountRange) ?? 1;
        OutageModel outage = ReadOutage(rowName);
        return Table.RowIsSound
            ? build(rowName!) with { Category = Table.OptionalText(category), Count = (int)copies, Outage = outage }
            : null;
    }

    /// <summary>Checks the cells of this kind, and gives what builds the equipment from its name if all are sound.</summary>
    protected abstract Func<string, Equipment> ReadOwn(string? rowName);

    protected virtual OutageModel ReadOutage(string? rowName) => Outages.Read();

    protected FigureColumns Columns(Figure figure) => new(Table, profiles, figure);
}
