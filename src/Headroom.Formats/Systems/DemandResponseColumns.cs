namespace Headroom.Formats;

/// <summary>A row of <c>demand_response</c>.</summary>
internal sealed class DemandResponseColumns : EquipmentColumns
{
    public static readonly Figure Payback = Figure.Rating("payback_mw");
    public static readonly Figure PaybackTime = new("payback_h", NumberRange.Amount);
    public static readonly Figure BorrowEfficiency = Figure.Fraction("borrow_efficiency");
    public static readonly Figure PaybackEfficiency = Figure.Fraction("payback_efficiency");
    public static readonly Figure DebtGrowth = new("debt_growth", new(0, 2, "a factor from 0 to 2"));

    private readonly FigureColumns capacity, energy, payback, paybackTime, borrowEfficiency, paybackEfficiency, debtGrowth;
    private readonly Column? area;

    public DemandResponseColumns(Table table, AreaNames areas, ProfilesTable profiles)
        : base(table, areas, profiles, Figure.Capacity.Name, Figure.Energy.Name, Payback.Name, PaybackTime.Name, "area")
    {
        (capacity, energy) = (Columns(Figure.Capacity), Columns(Figure.Energy));
        (payback, paybackTime, debtGrowth) = (Columns(Payback), Columns(PaybackTime), Columns(DebtGrowth));
        (borrowEfficiency, paybackEfficiency) = (Columns(BorrowEfficiency), Columns(PaybackEfficiency));
        area = table.Header.Optional("area");
    }

    protected override Func<string, Equipment> ReadOwn(string? rowName)
    {
        DemandResponse response = new("unnamed", capacity.Read(), energy.Read(), payback.Read(), paybackTime.Read())
        {
            Area = Areas.Read(Table, area),
            BorrowEfficiency = borrowEfficiency.Read(1),
            PaybackEfficiency = paybackEfficiency.Read(1),
            DebtGrowth = debtGrowth.Read(1),
        };
        return name => response with { Name = name };
    }
}
