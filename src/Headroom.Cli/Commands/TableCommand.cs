namespace Headroom.Cli;

internal static class TableCommand
{
    /// <summary>Aligning more rows than this as text would take gigabytes.</summary>
    private const int MostRows = 500_000;

    public static Command Create(string name)
    {
        ResultCommand command = new(name, "List the probability and frequency of each capacity outage.");
        Argument<string> source = SystemOptions.AddSource(command);
        Option<double?> truncate =
            command.AddNumber("--truncate", "P", "Leave out the rows whose cumulative probability is below P.", least: 0);
        Option<double?> step = command.AddNumber("--step", "MW", "Round outages to multiples of this, keeping their mean.");
        Option<string[]> without = new("--without")
        {
            HelpName = "UNIT",
            Description = "Leave out one machine of this unit. May be repeated.",
        };
        Option<string> area = new("--area") { HelpName = "NAME", Description = "Take the units of this area alone." };
        command.Add(without);
        command.Add(area);
        return command.Runs(run =>
        {
            OutageTableOptions options = new()
            {
                TruncateBelow = run.Get(truncate) ?? 0,
                StepMw = run.Get(step),
                Without = run.Get(without) ?? [],
                Area = run.Get(area),
            };
            PowerSystem system = command.Subject.Note(SystemOptions.ReadSource(run, source));
            CapacityOutageTable table = run.Track((progress, token) => CapacityOutageTable.Of(system, options, progress, token));
            Require.That(
                table.States.Length <= MostRows,
                Invariant($"The table has {table.States.Length:N0} rows; the limit is {MostRows:N0}. Use --step or --truncate."));
            run.WarnOfEach(table.Warnings);
            return Describe(system, options, table);
        });
    }

    private static ResultObject Describe(PowerSystem system, OutageTableOptions options, CapacityOutageTable table) => new()
    {
        { "system", "System", system.Name },
        { "area", "Area", options.Area },
        { "without", "Without", options.Without.Count > 0 ? new ResultList(options.Without) : null },
        { "installed_mw", "Capacity in the table", table.InstalledMw, "MW" },
        { "step_mw", "Rounded to a step of", table.StepMw, "MW" },
        { "rounding_error", "Greatest error of a cumulative probability", table.StepMw is null ? null : table.RoundingError },
        { "truncated_probability", "Probability left out", options.TruncateBelow > 0 ? table.TruncatedProbability : null },
        { "note", "Note", table.Note },
        { "states", "States", new ResultTable(table.States.Select(Describe)) },
    };

    private static ResultObject Describe(OutageState state) => new()
    {
        { "outage_mw", "Out", state.OutageMw, "MW" },
        { "available_mw", "Available", state.AvailableMw, "MW" },
        { "probability", "Probability", state.Probability },
        { "cumulative", "Cumulative", state.CumulativeProbability },
        { "up_rate_per_day", "Rate up", state.UpRatePerDay, "/day" },
        { "down_rate_per_day", "Rate down", state.DownRatePerDay, "/day" },
        { "frequency_per_day", "Frequency", state.FrequencyPerDay, "/day" },
        { "cumulative_frequency_per_day", "Cumulative", state.CumulativeFrequencyPerDay, "/day" },
    };
}
