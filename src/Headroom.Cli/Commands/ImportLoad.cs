namespace Headroom.Cli;

internal static class ImportLoad
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Turn an operator's download of load into the load of a system.");
        SeriesOptions series = new(command, "load", "area");
        Option<bool> sum = new("--sum") { Description = "Add the series up into one area." };
        Option<bool> peaks = new("--daily-peaks") { Description = "Each figure is the peak of a day." };
        command.Add(sum);
        command.Add(peaks);
        ImportOptions import = new(command, "Replace the load that the folder holds.");
        TimeLineOptions.AddTo(command);
        return command.Runs(
            run => new LoadImport(import.Read(run), series.Read(run))
            {
                IsSummed = run.Get(sum),
                IsDailyPeaks = run.Get(peaks),
            }.Run(),
            hasTables: false);
    }
}
