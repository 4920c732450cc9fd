using System.Collections.Immutable;
using System.Globalization;

namespace Headroom.Cli;

internal static class CapabilityCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Find the greatest peak that meets a criterion, and the risk against the peak.");
        SystemOptions systemOptions = new(command);
        CriterionOption criteria = new(command);
        Option<ImmutableArray<double>?> peaks = command.AddParsed(
            "--peaks", "A,B,...", "The peaks of the curve in MW. By default nine about the answer.", "numbers and commas", Numbers);
        MethodOptions method = new(command);
        return command.Runs(run =>
        {
            PowerSystem system = systemOptions.Read(run);
            CapabilityStudy study = new(criteria.Read(run, system)) { Method = method.Read(run), CurvePeaksMw = run.Get(peaks) };
            CapabilityResult result = run.Track((progress, cancellation) => study.Run(system, progress, cancellation));
            run.WarnOfEach(result.Warnings);
            return SearchResult.Describe(result, system);
        });
    }

    private static ImmutableArray<double>? Numbers(string text)
    {
        ImmutableArray<double> numbers = [.. text.Split(',').Select(word =>
            double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN)];
        return numbers.All(double.IsFinite) ? numbers : null;
    }
}
