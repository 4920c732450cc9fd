using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>One store through a period. Power is in whole milliwatts, and energy in whole milliwatt-steps.</summary>
internal sealed class StoreState : IRanked
{
    /// <summary>Durations are compared to about a millionth of a step, so that names and not rounding decide a tie.</summary>
    private const double RanksPerStep = 1 << 20;

    private readonly Store store;
    private readonly double stepHours;
    private readonly bool varies, holdsLevel, canFill;
    private double capacity, carryover, chargeEfficiency, dischargeEfficiency;
    private double mostDischarge, mostCharge, mostFill, mostInjection, naturalInflow;

    // What is left of each limit in the present step.
    private double discharge, charge, fill, injection, inflow;

    public StoreState(Device<Store> device, int number, double stepHours)
    {
        (store, Area, UpChannel) = device;
        Number = number;
        this.stepHours = stepHours;
        varies = store.Figures.Any(figure => !figure.IsConstant);
        holdsLevel = store.EnergyMwh.IsConstant && store.Carryover.Min == 1;
        canFill = store.ChargeMw.Max + store.InflowMw.Max > 0 && store.FillMw?.Max != 0 && store.ChargeEfficiency.Max > 0;
        HasInflow = store.InflowMw.Max > 0;
        ReadFigures(0);
        Initial = Math.Round(capacity * store.InitialFraction);
    }

    public int Number { get; }

    public int Area { get; }

    public int? UpChannel { get; }

    public bool HasInflow { get; }

    public double Initial { get; }

    public double Stored { get; private set; }

    /// <summary>The energy at the end of the step before.</summary>
    public double StoredBefore { get; private set; }

    /// <summary>For how long it could discharge at full power, as the step begins.</summary>
    public double Rank { get; private set; }

    /// <summary>Whether it stays as it is through any step in which no load needs it.</summary>
    public bool IsAtRest => canFill ? holdsLevel && Stored >= capacity : holdsLevel || Stored == 0;

    /// <summary>The inflow that it could still pass on to the grid.</summary>
    public double Passable => double.MinNative(inflow, injection);

    /// <summary>The power that it could still give from stored energy.</summary>
    public double Dischargeable =>
        double.MinNative(double.MinNative(discharge, injection), Math.Round(Stored * dischargeEfficiency));

    /// <summary>The power that it could still take from the grid.</summary>
    public double Chargeable => double.MinNative(charge, Storable);

    private double Storable =>
        chargeEfficiency > 0 ? double.MinNative(fill, Math.Round((capacity - Stored) / chargeEfficiency)) : 0;

    public void Restart() => Stored = Initial;

    /// <summary>Applies the carry-over, which goes on through an outage, and sets the step's limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int step, bool isUp)
    {
        if (varies)
            ReadFigures(step);
        StoredBefore = Stored;
        Stored = double.MinNative(Math.Round(Stored * carryover), capacity);
        Rank = mostDischarge > 0
            ? Math.Round(Stored * dischargeEfficiency / mostDischarge * RanksPerStep)
            : double.PositiveInfinity;
        (discharge, charge, fill, injection, inflow) =
            isUp ? (mostDischarge, mostCharge, mostFill, mostInjection, naturalInflow) : (0, 0, 0, 0, 0);
    }

    /// <summary>The inflow that could reach the grid and has no room in the store.</summary>
    public double Overflow() => double.MinNative(injection, double.MaxNative(0, inflow - Storable));

    public void Pass(double power) => (inflow, injection) = (inflow - power, injection - power);

    public void Discharge(double power)
    {
        if (power <= 0)
            return;
        (discharge, injection) = (discharge - power, injection - power);
        Stored = double.MaxNative(0, Stored - Math.Round(power / dischargeEfficiency));
    }

    /// <summary>Stores the inflow that was not passed on, as far as it fits; the rest spills.</summary>
    public void StoreInflow() => Charge(double.MinNative(inflow, Storable));

    public void Charge(double power)
    {
        fill -= power;
        Stored = double.MinNative(capacity, Stored + Math.Round(power * chargeEfficiency));
    }

    private void ReadFigures(int step)
    {
        capacity = Milliwatts.Of(store.EnergyMwh.At(step) / stepHours);
        carryover = store.Carryover.At(step);
        chargeEfficiency = store.ChargeEfficiency.At(step);
        dischargeEfficiency = store.DischargeEfficiency.At(step);
        mostDischarge = Milliwatts.Of(store.DischargeMw, step);
        mostCharge = Milliwatts.Of(store.ChargeMw, step);
        mostFill = store.FillMw is { } limit ? Milliwatts.Of(limit, step) : double.PositiveInfinity;
        mostInjection = store.InjectionMw is { } most ? Milliwatts.Of(most, step) : mostDischarge;
        naturalInflow = Milliwatts.Of(store.InflowMw, step);
    }
}
