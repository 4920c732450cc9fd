namespace Headroom.Formats;

/// <summary>Turns candidates into one table, with the columns of each kind of equipment among them.</summary>
internal static class CandidateCells
{
    public static CellTable Table(IEnumerable<Candidate> candidates, EquipmentCells equipment)
    {
        List<(string Column, object? Cell)[]> rows = [.. candidates.Select(candidate => Row(candidate, equipment))];
        string[] columns = [.. rows.SelectMany(row => row.Select(cell => cell.Column)).Distinct()];
        return CellTable.Of(
            "candidates",
            rows.Select(row => columns.Select(column => (column, Array.Find(row, cell => cell.Column == column).Cell))));
    }

    private static (string, object?)[] Row(Candidate candidate, EquipmentCells equipment) =>
    [
        .. candidate.Equipment switch
        {
            GeneratingUnit unit => equipment.Row(unit),
            Tie tie => equipment.Row(tie),
            Store store => equipment.Row(store),
            var other => equipment.Row((DemandResponse)other),
        },
        ("cost", candidate.Cost),
        ("max_count", (double?)candidate.MaxCount),
    ];
}
