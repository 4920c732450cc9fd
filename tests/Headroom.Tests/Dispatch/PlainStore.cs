namespace Headroom.Tests;

/// <summary>One copy of a store, in MW and MWh.</summary>
internal sealed class PlainStore(Store store, int area, bool[] up, double hours)
{
    private double injected, filled, discharged;
    private int step;

    public string Name => store.Name;

    public int Area => area;

    public double Mwh { get; private set; } = store.InitialFraction * store.EnergyMwh.At(0);

    public double Duration { get; private set; }

    public double Inflow { get; private set; }

    public double Passable => Math.Min(Inflow, Injection);

    public double Dischargeable =>
        Math.Min(Math.Min(Rating(store.DischargeMw) - discharged, Injection), Mwh * store.DischargeEfficiency.At(step) / hours);

    public double Storable => Math.Min(
        store.FillMw is { } fill ? fill.At(step) - filled : double.MaxValue,
        store.ChargeEfficiency.At(step) > 0 ? (store.EnergyMwh.At(step) - Mwh) / store.ChargeEfficiency.At(step) / hours : 0);

    public double Chargeable => Math.Min(Rating(store.ChargeMw), Storable);

    private double Injection => Rating(store.InjectionMw ?? store.DischargeMw) - injected;

    public void Begin(int step)
    {
        (this.step, injected, filled, discharged) = (step, 0, 0, 0);
        Mwh = Math.Min(Mwh * store.Carryover.At(step), store.EnergyMwh.At(step));
        Inflow = Rating(store.InflowMw);
        var power = store.DischargeMw.At(step);
        Duration = power > 0 ? Math.Round(Mwh * store.DischargeEfficiency.At(step) / power / hours * (1 << 20)) : double.MaxValue;
    }

    public double Pass(double mw)
    {
        (Inflow, injected) = (Inflow - mw, injected + mw);
        return mw;
    }

    public void Discharge(double mw)
    {
        (injected, discharged) = (injected + mw, discharged + mw);
        Mwh -= mw > 0 ? Math.Min(Mwh, mw * hours / store.DischargeEfficiency.At(step)) : 0;
    }

    public void Charge(double mw) => (Mwh, filled) = (Mwh + mw * hours * store.ChargeEfficiency.At(step), filled + mw);

    private double Rating(Varying mw) => up[step] ? mw.At(step) : 0;
}
