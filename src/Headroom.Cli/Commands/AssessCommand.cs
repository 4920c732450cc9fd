namespace Headroom.Cli;

internal static class AssessCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Compute the risk that a system cannot meet its load.");
        SystemOptions system = new(command);
        CriterionOption criterion = new(command, isRequired: false);
        MethodOptions method = new(command);
        CheckpointOptions checkpoint = new(command);
        return command.Runs(run =>
        {
            Require.That(
                criterion.Parse(run) is [] || run.Find<Shard?>("--shard") is null,
                "A shard has no indices to judge. Give --criterion to 'headroom merge'.");
            AssessmentMethod chosen = method.Read(run);
            PowerSystem read = system.Read(run);
            Criterion[] criteria = criterion.Read(run, read);
            return checkpoint.Assess(run, Criterion.Prepare(chosen, criteria), read, assessment =>
                new() { AssessmentResult.Describe(assessment), CriteriaResult.Describe(criteria, assessment, read) });
        });
    }
}
