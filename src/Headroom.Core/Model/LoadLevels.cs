namespace Headroom;

/// <summary>A load given as levels, each with the time spent at it, in no particular order.</summary>
public sealed class LoadLevels : Load
{
    private readonly double[][] columns;
    private readonly double[] total;
    private readonly double[] hours;

    /// <summary>The load of each area at each level, and the hours of the period spent at each level.</summary>
    public LoadLevels(IReadOnlyDictionary<string, double[]> mwByArea, IEnumerable<double> hours)
        : this(mwByArea, hours, isDailyPeaks: false, cycle: null, chain: null)
    {
    }

    /// <summary>
    /// With <paramref name="isDailyPeaks"/>, each level is the peak of one day for every 24 of its hours. The states of
    /// <paramref name="chain"/> are the levels, in their order; they are then kept in order of name, as a unit's states are.
    /// </summary>
    internal LoadLevels(
        IReadOnlyDictionary<string, double[]> mwByArea, IEnumerable<double> hours, bool isDailyPeaks, DailyCycle? cycle, MarkovChain? chain)
        : base(mwByArea.Keys, isDailyPeaks, cycle)
    {
        this.hours = [.. hours.Select(value => Require.Amount(value, "The time at a load level"))];
        PeriodHours = Require.Positive(Math.Round(this.hours.Order().Sum(), 9), "The time at all load levels");
        Require.That(chain is null || chain.States.Length == Count, "The load's transitions must join exactly its levels.");
        chain?.RequireConnected();
        columns = Columns(mwByArea, Count);
        if (chain is not null)
        {
            foreach (double[] column in columns.Append(this.hours))
                Array.Sort([.. chain.States], column, NameOrder.Instance);
            Chain = new(
                chain.States.Sort(NameOrder.Instance),
                from source in chain.States.Index()
                from target in chain.States.Index()
                where chain.Rate(source.Index, target.Index) > 0
                select (source.Item, target.Item, chain.Rate(source.Index, target.Index)));
        }

        total = Total(columns);
        PeakMw = total.Where((_, level) => this.hours[level] > 0).Max();
    }

    /// <inheritdoc/>
    public override double PeriodHours { get; }

    /// <inheritdoc/>
    public override double PeakMw { get; }

    internal int Count => hours.Length;

    /// <summary>The hours of the period spent at each level.</summary>
    internal ReadOnlySpan<double> Hours => hours;

    internal ReadOnlySpan<double> TotalMw => total;

    /// <summary>The rates per hour between the levels, where given. They set durations; <see cref="Hours"/> sets the weights.</summary>
    internal MarkovChain? Chain { get; }

    internal ReadOnlySpan<double> AreaMw(int area) => columns[area];

    internal override LoadLevels Transformed(double factor, Func<int, double> addedMw) =>
        new(TransformedColumns(columns, factor, addedMw), hours, IsDailyPeaks, Cycle?.Transformed(factor, addedMw(0)), Chain);

    private protected override double MeanMw(int area) =>
        columns[area].Select((mw, level) => mw * hours[level]).Order().Sum() / PeriodHours;
}
