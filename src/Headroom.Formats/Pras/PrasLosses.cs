namespace Headroom.Formats;

/// <summary>What a .pras file cannot hold, each with what stands in its place. What moves the indices comes first.</summary>
internal static class PrasLosses
{
    public static List<string> Of(PowerSystem system, Timeline timeline)
    {
        List<string> lost = [];
        AddIf(system.Uncertainty is not null, "The forecast uncertainty: the load is sure.");
        AddIf(
            system.Load.IsDailyPeaks,
            "That the loads are daily peaks: each lasts its whole day, which overstates the hours short and the energy.");
        AddIf(system.Load.Cycle is not null, "The settings exposure_factor and low_load_mw.");
        Add(
            system.Stores.Where(store => store.InitialFraction > 0 && store.EnergyMwh.Max > 0),
            "The starting charge (initial_fraction) of {0}: the stores of a .pras file start empty.");
        Add(
            system.Units.Where(PrasMachines.IsDerated),
            "The derated states (unit_states) of {0}: each is up or down, with the same mean capacity.");
        Add(
            system.Equipment.Select(item => item is GeneratingUnit unit ? PrasMachines.TwoState(unit) : item)
                .Where(item => !item.Outage.HasChronology),
            "That {0} had no repair figure (mttr_h): outages are independent from step to step, "
                + "so events, and whatever depends on storage, are not to be trusted.");
        Add(
            system.Equipment.Where(item => item.Outage.UpTime != default || item.Outage.DownTime != default),
            "The laws of up_time and down_time of {0}: the times are memoryless, with the same means.");
        Add(
            system.DemandResponses.Where(response => PrasWriter.WholeSteps(response.PaybackHours.Min, timeline) < 1),
            "The payback_h of {0}, which is under one step: it is one step.");
        AddIf(!timeline.ClockChanges.IsEmpty, "The changes of the clock: all steps keep the first one's, so some days shift.");
        AddNames(system.Candidates.Select(candidate => candidate.Name), "The candidates {0}.");
        Add(
            system.Units.Where(unit => !unit.PlannedOutages.IsEmpty),
            "The table maintenance of {0}: their capacity is 0 in those steps, which gives the same risk.");
        Add(system.Units.Where(unit => unit.MaintenanceWeeks > 0), "The maintenance_weeks of {0}.");
        Add(system.Units.Where(unit => unit.CostPerMwh is not null), "The cost_per_mwh of {0}.");
        Add(
            system.Units.Where(unit => PrasMachines.TwoState(unit).CapacityMw.Max != unit.CapacityMw.Nominal),
            "The nameplate capacity_mw of {0}: only the capacity in each step is held.");
        AddNames(system.Equipment.Where(item => item.Count == 0).Select(item => item.Name), "{0}, of which the count is 0.");
        HashSet<(string, string)> joined = [.. PrasWriter.Joined(system)];
        AddNames(
            system.Interfaces.Where(limit => !joined.Contains((limit.From, limit.To)) && !joined.Contains((limit.To, limit.From)))
                .Select(limit => $"{limit.From} to {limit.To}"),
            "The interface {0}, which limits no tie.");
        AddIf(!Hdf5Output.Fits(system.Source ?? ""), "The text of the source, which is too long.");
        return lost;

        void AddIf(bool condition, string sentence)
        {
            if (condition)
                lost.Add(sentence);
        }

        void Add(IEnumerable<Equipment> items, string sentence) =>
            AddNames(items.Where(item => item.Count > 0).Select(item => item.Name), sentence);

        void AddNames(IEnumerable<string> names, string sentence)
        {
            List<string> all = [.. names];
            AddIf(all.Count > 0, sentence.Replace("{0}", Problems.List(all), StringComparison.Ordinal));
        }
    }
}
