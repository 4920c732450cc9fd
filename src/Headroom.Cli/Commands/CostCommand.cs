namespace Headroom.Cli;

internal static class CostCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Compute each unit's expected energy and running cost in merit order.");
        SystemOptions systemOptions = new(command);
        MethodOptions methodOptions = new(command);
        return command.Runs(run =>
        {
            AssessmentMethod method = methodOptions.Read(run);
            PowerSystem system = systemOptions.Read(run);
            ProductionCost cost = run.Track((progress, token) => ProductionCost.Of(system, method, progress, token));
            run.WarnOfEach(cost.Assessment.Warnings);
            return CostResult.Describe(cost);
        });
    }
}
