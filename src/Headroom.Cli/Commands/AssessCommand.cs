namespace Headroom.Cli;

internal static class AssessCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Compute the risk that a system cannot meet its load.");
        SystemOptions system = new(command);
        MethodOptions method = new(command);
        CheckpointOptions checkpoint = new(command);
        return command.Runs(run => checkpoint.Assess(run, method.Read(run), system.Read(run), AssessmentResult.Describe));
    }
}
