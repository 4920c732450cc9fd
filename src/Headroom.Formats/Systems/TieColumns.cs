namespace Headroom.Formats;

/// <summary>A row of <c>ties</c>.</summary>
internal sealed class TieColumns(Table table, AreaNames areas, ProfilesTable profiles)
    : EquipmentColumns(table, areas, profiles, LinkColumns.Needed)
{
    private readonly LinkColumns link = new(table, areas, profiles);

    protected override Func<string, Equipment> ReadOwn(string? rowName)
    {
        (string? from, string? to, Varying forward, Varying reverse) = link.Read();
        return name => new Tie(name, from!, to!, forward) { ReverseCapacityMw = reverse };
    }
}
