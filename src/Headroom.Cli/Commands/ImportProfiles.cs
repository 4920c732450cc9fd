namespace Headroom.Cli;

internal static class ImportProfiles
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Add series of wind or solar output to the profiles of a system, on its load's steps.");
        SeriesOptions series = new(command, "output", "profile");
        Option<string> capacity = command.AddText(
            "--capacity", "MW|COLUMN|peak", "What to divide the output by, unless it is a fraction of capacity already.");
        Option<bool> ignoreDates =
            new("--ignore-dates") { Description = "Lay the first step on the load's first, as for another year." };
        command.Add(ignoreDates);
        ImportOptions import = new(command, "Replace profiles of the same names.");
        TimeLineOptions.AddTo(command);
        return command.Runs(
            run => new ProfileImport(import.Read(run), series.Read(run))
            {
                Capacity = run.Get(capacity),
                IgnoresDates = run.Get(ignoreDates),
            }.Run(),
            hasTables: false);
    }
}
