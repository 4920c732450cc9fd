namespace Headroom.Formats;

/// <summary>A load as read. It is built last, since the equipment may name its one area and the settings add to it.</summary>
/// <param name="Label">Its table, for messages.</param>
/// <param name="Areas">Its columns' names; empty for a single <c>load_mw</c>.</param>
/// <param name="IsDailyPeaks">Whether each figure is the peak of a day.</param>
/// <param name="Build">Builds it from the areas' final names; only to be called if no problem was found.</param>
internal sealed record LoadDraft(
    string Label, IReadOnlyList<string> Areas, bool IsDailyPeaks, Func<IReadOnlyList<string>, DailyCycle?, Load> Build)
{
    public bool IsCurve { get; init; }

    /// <summary>The time column of a chronological load.</summary>
    public TimeColumn? Time { get; init; }
}
