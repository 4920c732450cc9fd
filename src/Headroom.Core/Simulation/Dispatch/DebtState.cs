namespace Headroom;

/// <summary>
/// What one machine of demand response owes through a period, by the rules of PRAS. Power is in whole milliwatts, and
/// energy in whole milliwatt-steps.
/// </summary>
internal sealed class DebtState(Device<DemandResponse> device, int number, Timeline timeline) : IRanked
{
    private const int Idle = -1;

    private readonly DemandResponse response = device.Equipment;
    private double capacity, defaulted;
    private int step, due = Idle;
    private bool isUp;

    public int Number => number;

    public int Area => device.Area;

    public int? UpChannel => device.UpChannel;

    public double Debt { get; private set; }

    /// <summary>The step at whose end the debt falls due; below any such step while there is none.</summary>
    public double Rank => due;

    public double Borrowable => isUp
        ? Math.Min(Milliwatts.Of(response.CapacityMw, step), Math.Round((capacity - Debt) * response.BorrowEfficiency.At(step)))
        : 0;

    public double Repayable => isUp
        ? Math.Min(Milliwatts.Of(response.PaybackMw, step), Math.Round(Debt * response.PaybackEfficiency.At(step)))
        : 0;

    /// <summary>Adds the interest; what then exceeds the most that it may owe is unserved at once.</summary>
    public void Begin(int step, bool isUp)
    {
        (this.step, this.isUp) = (step, isUp);
        capacity = Milliwatts.Of(response.EnergyMwh.At(step) / timeline.StepHours);
        double owed = Math.Round(Debt * response.DebtGrowth.At(step));
        Debt = Math.Min(owed, capacity);
        defaulted = owed - Debt;
        if (Debt == 0)
            due = Idle;
    }

    public void Borrow(double power) => Debt += Math.Round(power * response.BorrowEfficiency.At(step));

    public void Repay(double power)
    {
        if (power <= 0)
            return;
        double efficiency = response.PaybackEfficiency.At(step);
        Debt = power >= Math.Round(Debt * efficiency) ? 0 : Debt - Math.Round(power / efficiency);
    }

    /// <summary>Ends the step, and returns the debt that is unserved in it. None outlasts the period.</summary>
    public double End()
    {
        int last = timeline.StepCount - 1;

        // What is too little to be a shortfall must not start the clock, or keep it running, for later borrowing.
        if (Debt < Milliwatts.LeastShortfall)
            Debt = 0;
        if (Debt > 0 && due == Idle)
            due = step + PaybackSteps(Math.Min(step + 1, last));
        if (step == due || step == last)
            (defaulted, Debt) = (defaulted + Debt, 0);
        return defaulted;
    }

    private int PaybackSteps(int at) => (int)Math.Min(Limits.Steps, response.PaybackHours.At(at) / timeline.StepHours + 1e-9);
}
