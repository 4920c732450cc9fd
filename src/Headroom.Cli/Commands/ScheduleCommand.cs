using System.Globalization;

namespace Headroom.Cli;

internal static class ScheduleCommand
{
    private const string LeastRisk = "least-risk", Levelled = "levelled";

    /// <summary>More than a load can span.</summary>
    private const int MostWeeks = 600_000;

    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Place each machine's maintenance_weeks so that the risk is least.");
        Option<string> search = command.AddChoice(
            "--search", "Search for the least risk (the default), or level the reserve.", [LeastRisk, Levelled]);
        Option<string> metric =
            new("--metric") { HelpName = "INDEX", Description = "The index to make least. The default is lolh." };
        Option<string[]> barred =
            new("--barred") { HelpName = "WEEKS", Description = "Weeks with no maintenance, such as 1-4,47-52." };
        command.Add(metric);
        command.Add(barred);
        Option<long?> mostOut = command.AddWhole("--max-out", "The most machines out at once.", 1, Limits.Machines);
        Option<long?> trials = command.AddWhole(
            "--trials", "The most assessments in the search. By default some seconds' worth.", 2, MaintenanceStudy.MostTrials);
        SystemOptions systemOptions = new(command);
        MethodOptions method = new(command);
        return command.Runs(run =>
        {
            MaintenanceStudy study = new()
            {
                Search = run.Get(search) == Levelled ? MaintenanceSearch.Levelled : MaintenanceSearch.LeastRisk,
                Metric = run.Get(metric),
                BarredWeeks = [.. (run.Get(barred) ?? []).SelectMany(list => list.Split(',')).SelectMany(Weeks).Distinct()],
                MostAtOnce = (int?)run.Get(mostOut),
                Trials = (int?)run.Get(trials),
                Method = method.Read(run),
            };
            if (study is { Search: MaintenanceSearch.Levelled } and ({ Metric: not null } or { Trials: not null }))
                run.Warn("Levelling looks only at load and capacity, so --metric and --trials do not change its schedule.");
            PowerSystem system = systemOptions.Read(run);
            MaintenanceSchedule schedule = run.Track((progress, token) => study.Schedule(system, progress, token));
            run.WarnOfEach(schedule.Warnings);
            return ScheduleResult.Describe(schedule, run.Get(search) ?? LeastRisk);
        });
    }

    private static IEnumerable<int> Weeks(string range)
    {
        int[] ends = Array.ConvertAll(range.Split('-', StringSplitOptions.TrimEntries), text =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int week) && week <= MostWeeks ? week : 0);
        Require.That(
            ends.Length <= 2 && ends[0] >= 1 && ends[^1] >= ends[0],
            $"--barred has '{range}'; expected weeks from 1, or rising ranges of them, parted by commas, such as 1-4,47-52.");
        return Enumerable.Range(ends[0], ends[^1] - ends[0] + 1);
    }
}
