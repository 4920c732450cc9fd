namespace Headroom;

/// <summary>A part of the load's distribution: a single load, or loads spread evenly between two.</summary>
/// <param name="Share">Its share of the period.</param>
/// <param name="Days">How many days have their peak in it.</param>
/// <param name="LowMw">The least load, which may be negative once other supply is netted from it.</param>
/// <param name="HighMw">The greatest load.</param>
internal readonly record struct LoadPiece(double Share, double Days, double LowMw, double HighMw)
{
    /// <summary>The pieces of a load that has no steps, in an order that does not depend on that of its rows.</summary>
    public static LoadPiece[] Of(Load load)
    {
        IEnumerable<(double Share, double LowMw, double HighMw)> given = load is LoadLevels levels
            ? levels.TotalMw.ToArray().Zip(levels.Hours.ToArray(), (mw, hours) => (hours / load.PeriodHours, mw, mw)).Order()
            : ((LoadCurve)load).Points.Zip(
                ((LoadCurve)load).Points.Skip(1), (high, low) => (low.TimeFraction - high.TimeFraction, low.Mw, high.Mw));
        double days = load.IsDailyPeaks ? load.PeriodHours / 24 : 0;
        List<LoadPiece> pieces = [];
        foreach ((double share, double lowMw, double highMw) in given.Where(piece => piece.Share > 0))
            new LoadPiece(share, share * days, lowMw, highMw).AddTo(pieces, load.Cycle, nettedMw: 0);
        return [.. pieces];
    }

    /// <summary>Adds this piece less a certain supply; with a daily cycle, as its peak and its low load.</summary>
    public void AddTo(List<LoadPiece> pieces, DailyCycle? cycle, double nettedMw)
    {
        pieces.Add(new(Share * (cycle?.ExposureFactor ?? 1), Days, LowMw - nettedMw, HighMw - nettedMw));
        if (cycle is not null)
            pieces.Add(new(Share * (1 - cycle.ExposureFactor), 0, cycle.LowLoadMw - nettedMw, cycle.LowLoadMw - nettedMw));
    }
}
