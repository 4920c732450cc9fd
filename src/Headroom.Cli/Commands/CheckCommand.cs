namespace Headroom.Cli;

internal static class CheckCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Read a system, report every problem in it, and sum it up.");
        SystemOptions system = new(command, needsCandidates: true);
        ReserveCriteria criteria = new(command);
        return command.Runs(run =>
        {
            PowerSystem read = system.Read(run);
            return new() { Describe(read), criteria.Describe(run, read) };
        });
    }

    private static ResultObject Describe(PowerSystem system)
    {
        Load load = system.Load;
        double reserveMw = system.InstalledMw - load.PeakMw;
        double? OverPeak(double? mw) => mw / load.PeakMw is { } share && double.IsFinite(share) ? share : null;
        return new()
        {
            { "system", "System", system.Name },
            { "source", "Source", system.Source },
            { "area_count", "Areas", load.Areas.Length },
            { "unit_count", "Units", system.Units.Sum(unit => unit.Count) },
            { "installed_mw", "Installed capacity", system.InstalledMw, "MW" },
            { "largest_unit_mw", "Largest unit", ReserveRule.LargestUnitMw(system), "MW" },
            { "period_hours", "Period", load.PeriodHours, "h" },
            { "steps", "Steps", (load as LoadSeries)?.Timeline.StepCount },
            { "peak_mw", "Peak load", load.PeakMw, "MW" },
            { "energy_mwh", "Energy demanded", load.EnergyMwh, "MWh" },
            { "load_factor", "Load factor", OverPeak(load.EnergyMwh / load.PeriodHours) },
            { "reserve_mw", "Reserve", reserveMw, "MW" },
            { "reserve_percent", "Reserve over the peak", OverPeak(100 * reserveMw), "%" },
            SystemPartsResult.Describe(system),
        };
    }
}
