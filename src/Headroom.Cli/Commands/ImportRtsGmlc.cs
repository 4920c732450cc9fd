namespace Headroom.Cli;

internal static class ImportRtsGmlc
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Build a system from the RTS-GMLC test system, as it is published.");
        Argument<string> source = command.AddArgument("DIR", "Its folder RTS_Data, or the repository that holds that.");
        Option<string> target =
            new("--out") { HelpName = "DIR", Description = "The folder to write the tables in.", Required = true };
        command.Add(target);
        ForceOption force = new(command);
        return command.Runs(run => Import(run, run.Get(source), run.Get(target)!, force), hasTables: false);
    }

    private static ResultObject Import(Invocation run, string source, string target, ForceOption force)
    {
        // Its storage.csv has the name of one of our tables, and --force would replace it.
        Require.That(
            !File.Exists(Path.Combine(target, "gen.csv")), $"'{target}' holds RTS-GMLC's own files; expected another folder.");
        (PowerSystem system, List<string> lost) = GmlcReader.Read(source);
        lost.AddRange(force.Write(run, system, target, SystemFormat.Folder));
        return new()
        {
            { "folder", "Written to", target },
            { "area_count", "Areas", system.Load.Areas.Length },
            { "unit_count", "Units", system.Units.Length },
            { "installed_mw", "Installed capacity", system.InstalledMw, "MW" },
            { "steps", "Steps", ((LoadSeries)system.Load).Timeline.StepCount },
            { "peak_mw", "Peak load", system.Load.PeakMw, "MW" },
            { "energy_mwh", "Energy demanded", system.Load.EnergyMwh, "MWh" },
            { "lost", "Left out", new ResultList(lost) },
        };
    }
}
