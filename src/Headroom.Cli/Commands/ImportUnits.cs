namespace Headroom.Cli;

internal static class ImportUnits
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Turn a list of power stations into the units of a system.");
        Option<string[]> names = command.AddTexts("--name", "COLUMN", "The names. Repeat it to join several columns.");
        Option<string> capacity = command.AddText("--capacity", "COLUMN", "The capacities.");
        Option<string> rate = command.AddText(
            "--outage-rate", "RATE|COLUMN|FILE", "The forced outage rate: one for all, a column, or a table by category.");
        Option<string> repair = command.AddText(
            "--mttr", "HOURS|COLUMN", "The mean time to repair, which a simulation in sequence needs.");
        Option<string> count = command.AddText("--count", "COLUMN", "How many machines of that capacity a row stands for.");
        Option<string> category = command.AddText("--category", "COLUMN", "The fuel or the kind of unit.");
        Option<string> area = command.AddText("--area", "COLUMN", "The area.");
        Option<string[]> profiles = command.AddTexts(
            "--profile", "[CATEGORY=]PROFILE", "The profile that a category follows, or all units. May be repeated.");
        Option<bool> keepSums = new("--keep-sums") { Description = "Take totals and subtotals for units too." };
        Option<bool> append = new("--append") { Description = "Add to the units that the folder holds." };
        command.Add(keepSums);
        command.Add(append);
        ImportOptions import = new(command, "Replace the units that the folder holds.");
        return command.Runs(
            run => new UnitImport(import.Read(run))
            {
                Names = run.Get(names) ?? [],
                Capacity = run.Get(capacity),
                OutageRate = run.Get(rate),
                RepairHours = run.Get(repair),
                Count = run.Get(count),
                Category = run.Get(category),
                Area = run.Get(area),
                Profiles = run.Get(profiles) ?? [],
                KeepsSums = run.Get(keepSums),
                Appends = run.Get(append),
            }.Run(),
            hasTables: false);
    }
}
