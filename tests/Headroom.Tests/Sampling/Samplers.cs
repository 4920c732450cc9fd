namespace Headroom.Tests;

internal static class Samplers
{
    public static TheoryData<string> Names => ["sampling", "latin", "discrete-latin", "transition"];

    public static MonteCarloMethod Named(string name) =>
        (MonteCarloMethod)Cli.MethodList.All.Single(entry => entry.Name == name).Create();
}
