namespace Headroom.Formats;

/// <summary>What a tie and an interface share: two areas, and a limit each way.</summary>
internal sealed class LinkColumns(Table table, AreaNames areas, ProfilesTable profiles)
{
    public static readonly string[] Needed = ["from", "to", "capacity_mw"];

    private readonly Column? from = table.Header.Optional("from");
    private readonly Column? to = table.Header.Optional("to");
    private readonly FigureColumns capacity = new(table, profiles, Figure.Capacity);
    private readonly FigureColumns reverse = new(table, profiles, Figure.ReverseCapacity);

    public (string? From, string? To, Varying CapacityMw, Varying ReverseCapacityMw) Read()
    {
        string? start = areas.ReadEnd(table, from), end = areas.ReadEnd(table, to);
        if (start is not null && start == end)
            table.Unexpected(to, "another area than in the column from, since nothing leads from an area to itself");
        Varying forward = capacity.Read();
        return (start, end, forward, reverse.Read(forward));
    }
}
