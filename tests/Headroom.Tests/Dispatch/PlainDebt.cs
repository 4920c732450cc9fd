namespace Headroom.Tests;

/// <summary>One copy of demand response, in MW and MWh, with a clock that counts down.</summary>
internal sealed class PlainDebt(DemandResponse response, int area, bool[] up, double hours)
{
    private double mwh, lostMwh;
    private int step;

    public int Area => area;

    /// <summary>The steps left after this one; null while it is idle.</summary>
    public int? StepsLeft { get; private set; }

    public double Borrowable => !up[step] ? 0
        : Math.Min(
            response.CapacityMw.At(step), (response.EnergyMwh.At(step) - mwh) * response.BorrowEfficiency.At(step) / hours);

    public double Repayable => !up[step] || StepsLeft is null ? 0
        : Math.Min(response.PaybackMw.At(step), mwh * response.PaybackEfficiency.At(step) / hours);

    public void Begin(int step)
    {
        this.step = step;
        mwh *= response.DebtGrowth.At(step);
        lostMwh = Math.Max(0, mwh - response.EnergyMwh.At(step));
        mwh = Math.Min(mwh, response.EnergyMwh.At(step));
        StepsLeft = mwh == 0 ? null : (StepsLeft ?? PaybackSteps(step)) - 1;
    }

    public void Borrow(double mw) => mwh += mw * hours * response.BorrowEfficiency.At(step);

    public void Repay(double mw) => mwh -= mw > 0 ? mw * hours / response.PaybackEfficiency.At(step) : 0;

    /// <summary>Returns the unserved power.</summary>
    public double End()
    {
        if (mwh / hours < 1e-6)
            mwh = 0;
        if (step == up.Length - 1 || (StepsLeft ?? PaybackSteps(step + 1)) == 0)
            (lostMwh, mwh) = (lostMwh + mwh, 0);
        return lostMwh / hours;
    }

    private int PaybackSteps(int at) => (int)Math.Round(response.PaybackHours.At(at) / hours, 6);
}
