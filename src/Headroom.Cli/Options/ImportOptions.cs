namespace Headroom.Cli;

/// <summary>Adds what every import of one file takes: the file, the rows to keep, and the folder.</summary>
internal sealed class ImportOptions
{
    private readonly Argument<string> file;
    private readonly Option<string> folder, unit;
    private readonly Option<string[]> conditions;
    private readonly Option<bool> force;

    public ImportOptions(ResultCommand command, string forceDescription)
    {
        file = command.AddArgument("FILE", "A table as it was downloaded: text or a workbook.");
        folder = command.AddText("--out", "DIR", "The system's folder, which is created or added to.");
        folder.Required = true;
        command.Add(force = new("--force") { Description = forceDescription });
        conditions = command.AddTexts("--where", "COLUMN=VALUE", "Keep only such rows, or with != all others. May be repeated.");
        unit = command.AddText("--unit", "UNIT", "The unit of measure, such as kW, where the column's name does not give it.");
        ReadingOptions.AddTo(command, hasSheet: true);
    }

    public ImportRequest Read(Invocation run) => new(run.Get(file), run.Get(folder)!, ReadingOptions.Read(run), run.Warn)
    {
        Conditions = run.Get(conditions) ?? [],
        Unit = run.Get(unit),
        Force = run.Get(force),
        Cancellation = run.Cancellation,
    };
}
