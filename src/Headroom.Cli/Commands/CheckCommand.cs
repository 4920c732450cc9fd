namespace Headroom.Cli;

internal static class CheckCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Read a system, report every problem in it, and sum it up.");
        SystemOptions system = new(command);
        return command.Runs(run => Describe(system.Read(run)));
    }

    private static ResultObject Describe(PowerSystem system)
    {
        Load load = system.Load;
        double reserve = 100 * (system.InstalledMw - load.PeakMw) / load.PeakMw;
        double? largest = system.Units.Where(unit => unit.Count > 0).Max(unit => (double?)unit.CapacityMw.Nominal);
        return new()
        {
            { "system", "System", system.Name },
            { "source", "Source", system.Source },
            { "area_count", "Areas", load.Areas.Length },
            { "unit_count", "Units", system.Units.Sum(unit => unit.Count) },
            { "installed_mw", "Installed capacity", system.InstalledMw, "MW" },
            { "largest_unit_mw", "Largest unit", largest, "MW" },
            { "period_hours", "Period", load.PeriodHours, "h" },
            { "steps", "Steps", (load as LoadSeries)?.Timeline.StepCount },
            { "peak_mw", "Peak load", load.PeakMw, "MW" },
            { "energy_mwh", "Energy demanded", load.EnergyMwh, "MWh" },
            { "reserve_percent", "Reserve over the peak", double.IsFinite(reserve) ? reserve : null, "%" },
            SystemPartsResult.Describe(system),
        };
    }
}
