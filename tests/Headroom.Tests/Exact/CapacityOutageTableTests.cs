using System.Text.Json.Nodes;
using Headroom.Formats;
using static Headroom.Tests.ExactMethodTests;

namespace Headroom.Tests;

public sealed class CapacityOutageTableTests
{
    [Fact]
    public void Every_column_agrees_with_the_full_chain()
    {
        foreach ((int seed, PowerSystem any) in FrequencyTests.Systems(150))
        {
            FullChain chain = new(any.WithEquipment(any.Units.Where(unit => unit.CapacityMw.IsConstant)));
            var states = chain.States
                .Select(item => (Mw: chain.Mw(item.State), item.Probability, Moves: chain.Moves(item.State).ToArray()))
                .ToArray();
            double PerDay(Func<double, bool> from, Func<double, bool> to) => 24 * states.Where(state => from(state.Mw))
                .Sum(state => state.Probability * state.Moves.Where(move => to(move.Mw)).Sum(move => move.PerHour));
            CapacityOutageTable table = CapacityOutageTable.Of(any);
            Near(1, table.States.Sum(row => row.Probability), $"seed {seed}");
            foreach (OutageState row in table.States)
            {
                bool Above(double mw) => mw > row.AvailableMw + 1e-7;
                bool Below(double mw) => mw < row.AvailableMw - 1e-7;
                bool Same(double mw) => !Above(mw) && !Below(mw);
                string what = $"seed {seed}, {row.OutageMw} MW";
                Near(states.Where(state => Same(state.Mw)).Sum(state => state.Probability), row.Probability, what);
                Near(states.Where(state => !Above(state.Mw)).Sum(state => state.Probability), row.CumulativeProbability, what);
                Near(PerDay(Same, Above), row.Probability * row.UpRatePerDay!.Value, what);
                Near(PerDay(Same, Below), row.Probability * row.DownRatePerDay!.Value, what);
                Near(PerDay(mw => !Same(mw), Same), row.FrequencyPerDay!.Value, what);
                Near(PerDay(Above, mw => !Above(mw)), row.CumulativeFrequencyPerDay!.Value, what);
            }
        }
    }

    [Theory]
    [InlineData("ieee-rts-79", 0, "probability", 0.2363951, 1e-7)]
    [InlineData("ieee-rts-79", 400, "cumulative", 0.2618734, 1e-7)]
    [InlineData("ieee-rts-79", 950, "cumulative", 0.00749195, 1e-8)]
    [InlineData("three-unit-frequency", 50, "up_rate_per_day", 0.4998, 1e-9)]
    [InlineData("three-unit-frequency", 50, "down_rate_per_day", 0.0198, 1e-9)]
    public void The_command_gives_the_reference_value(string name, double outageMw, string key, double value, double within)
    {
        JsonArray states = CommandRun.Json("table", Repository.System(name))["states"]!.AsArray();
        Assert.Equal(value, states.Single(state => state!.Number("outage_mw") == outageMw)!.Number(key), within);
    }

    [Fact]
    public void Rounding_and_truncation_state_their_errors()
    {
        // Outages of 0, 30 and 60 MW have the probabilities 0.81, 0.18 and 0.01; 30 MW is shared 4 to 1 between 25 and 50.
        PowerSystem system = new(LoadSeries.Hourly([1]), [FrequencyTests.Unit("G", 30, 0.1) with { Count = 2 }]);
        CapacityOutageTable table = CapacityOutageTable.Of(system, new() { StepMw = 25, TruncateBelow = 0.02 });
        Assert.Equal(
            [(0, 0.81, 1), (25, 0.144, 0.19), (50, 0.036, 0.046)],
            table.States.Select(
                row => (row.OutageMw, Math.Round(row.Probability, 12), Math.Round(row.CumulativeProbability, 12))));
        Near(0.036, table.RoundingError, "rounding");
        Near(0.01, table.TruncatedProbability, "truncation");
        Assert.All(table.States, row => Assert.Null(row.FrequencyPerDay));
    }

    [Fact]
    public void A_grid_that_was_not_asked_for_is_named_and_its_bound_holds()
    {
        PowerSystem system = new(
            LoadSeries.Hourly([1]),
            Enumerable.Range(0, 12).Select(i => FrequencyTests.Unit($"G{i}", 20 + 9 * Math.Sqrt(i), 0.1)));
        CapacityOutageTable truth = CapacityOutageTable.Of(system);
        CapacityOutageTable table = CapacityOutageTable.Of(system, new() { Budget = new(0, 1e4) });
        Assert.Contains("grid", Assert.Single(table.Warnings));
        double worst = table.States.Max(row => Math.Abs(
            row.CumulativeProbability
                - truth.States.Where(state => state.OutageMw > row.OutageMw - 1e-6).Sum(state => state.Probability)));
        Assert.InRange(table.RoundingError, worst - 1e-12, 0.15);
    }

    [Fact]
    public void Removing_a_unit_that_is_mostly_down_keeps_the_tail()
    {
        PowerSystem system = SystemFile.Read("ieee-rts-79");
        PowerSystem more = system.WithAdded(FrequencyTests.Unit("poor", 7, 0.9) with { Count = 2 });
        Assert.Equal(
            CapacityOutageTable.Of(system).States, CapacityOutageTable.Of(more, new() { Without = ["poor", "poor"] }).States);
    }

    [Fact]
    public void What_the_table_does_not_hold_is_said()
    {
        static string Said(string name, params string[] options) =>
            CommandRun.Of(["table", Repository.System(name), .. options]).Error;
        Assert.Contains("changes with time are not in the table", Said("four-hours"));
        PowerSystem plain = new(LoadSeries.Hourly([1]), [new GeneratingUnit("G", 2)]);
        Assert.Contains(
            "storage", Assert.Single(CapacityOutageTable.Of(plain.WithAdded(new Store("battery", 1, 1, 4))).Warnings));
        Assert.Contains("pools the units of all areas", Said("three-area-peak"));
        Assert.Contains("'A2' alone", Said("three-area-peak", "--area", "A2"));
        Assert.Equal(600, CommandRun.Json("table", Repository.System("three-area-peak"), "--area", "A2").Number("installed_mw"));
    }

    [Theory]
    [InlineData("U400", "--without", "U401")]
    [InlineData("more often", "--without", "U350", "--without", "U350")]
    [InlineData("0.001", "--step", "0")]
    [InlineData("0 to 1", "--truncate", "2")]
    [InlineData("expected one of", "--area", "north")]
    public void Bad_options_are_refused(string words, params string[] options) =>
        Assert.Contains(words, CommandRun.Refusal(["table", "ieee-rts-79", .. options]));
}
