using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Headroom.Optimization;

namespace Headroom.Cli;

/// <summary>The options of <c>--search saa</c>. Those of the method govern the assessment of the plan that it finds.</summary>
internal sealed class SampleAverageOptions(Command command)
{
    private readonly Option<string> sampling = command.AddChoice(
        "--saa-sampling", "How saa draws its states. By default latin.", ["latin", "monte-carlo"]);

    private readonly Option<long?> samples = command.AddWhole(
        "--saa-samples", "The states in each batch of saa. By default enough for about 2,000 to be short.", 1, 100_000_000);

    private readonly Option<long?> batches = command.AddWhole(
        "--saa-batches", "The batches for each bound of saa. By default 10.", 2, 1_000);

    public SitingSearch Apply(SitingSearch search, Invocation run)
    {
        if (run.Get(sampling) is null && run.Get(samples) is null && run.Get(batches) is null)
            return search;
        Require.That(search.Name == "saa", "--saa-sampling, --saa-samples and --saa-batches need --search saa.");
        return Read(run);
    }

    /// <summary>Compiling this loads Headroom.Optimization, so it stays apart from its caller.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    [SuppressMessage("Performance", "CA1859", Justification = "The caller must not name the type.")]
    private SitingSearch Read(Invocation run)
    {
        SampleAverageSearch search = new() { LatinHypercube = run.Get(sampling) != "monte-carlo", Samples = run.Get(samples) };
        return search with { Batches = (int?)run.Get(batches) ?? search.Batches };
    }
}
