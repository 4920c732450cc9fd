using System.Globalization;

namespace Headroom.Reports;

/// <summary>The end of a page: what was studied, how, and what it takes to do so again.</summary>
internal static class Footer
{
    private const int MostWords = 400;

    /// <summary>The keys of a result that tell how it was computed.</summary>
    public static IReadOnlySet<string> MethodKeys { get; } = new HashSet<string>
    {
        "method", "period_hours", "samples", "short_samples", "precision_target", "precision_met", "sample_cap", "interrupted",
        "target_std_error_mw",
    };

    public static Html Of(ResultObject result, Provenance origin)
    {
        Html method = Html.Join(result.Leaves(Views.Text).Where(entry => MethodKeys.Contains(entry.Key))
            .Select(entry => Fact(entry.Label, Cells.WithUnit(entry))));
        return Html.Of($"""
            <footer>
            <div class="pair">{Facts("The system", System(origin.System))}{Facts("The computation", method)}</div>
            {Facts("To reproduce this", Recipe(result, origin))}
            </footer>
            """);
    }

    private static Html System(SystemOutline? system) => system is null ? new() : Html.Join(
    [
        Fact("Source", system.Source),
        Fact("Areas", system.AreaCount > 1 ? Words.Whole(system.AreaCount) : null),
        Fact("Units", $"{Words.Whole(system.UnitCount)}, with {Words.Mw(system.InstalledMw)}"),
        Fact("Storage", system.StorageMw > 0 ? Words.Mw(system.StorageMw) : null),
        Fact("Peak load", Words.Mw(system.PeakMw)),
    ]);

    private static Html Recipe(ResultObject result, Provenance origin)
    {
        IEnumerable<string> words = origin.Quoted.Take(MostWords);
        if (origin.Arguments.Count >= MostWords)
            words = words.Append("…");
        string? seed = result.Text("seed") ?? origin.Seed?.ToString(CultureInfo.InvariantCulture);
        Html command = Html.Join(
            words.Select(word => Html.Of($"{(word is ['-', '-', ..] ? Html.Of($"<span>{word}</span>") : (object)word)} ")));
        Html recipe = Html.Of($"<dt>Command</dt><dd><code>{command}</code></dd>")
            .Add($"{Fact("Version", $"Headroom {origin.Version}")}{Fact("Seed", seed ?? "none; nothing was drawn at random")}");
        if (origin.System is { } system)
            recipe.Add($"<dt>Input digest</dt><dd><code>{system.Digest}</code> of the system as studied</dd>");
        foreach ((string? path, string digest) in origin.Inputs)
            recipe.Add($"<dt>Input digest</dt><dd><code>{digest}</code> SHA-256 of {path ?? "the argument itself"}</dd>");
        return recipe;
    }

    private static Html Fact(string label, string? text) => text is null ? new() : Html.Of($"<dt>{label}</dt><dd>{text}</dd>");

    private static Html Facts(string title, Html facts) =>
        facts.IsEmpty ? facts : Html.Of($"""<section><h2>{title}</h2><dl class="facts">{facts}</dl></section>""");
}
