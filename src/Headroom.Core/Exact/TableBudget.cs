namespace Headroom;

/// <summary>
/// What one outage table may cost. Work is counted in products of a dense convolution, some 4e9 to a second, so that
/// every choice made from it is the same on every machine.
/// </summary>
/// <param name="ExactWork">The most work to spend on a table that needs no rounding.</param>
/// <param name="RoundedWork">The work that sets how fine the grid is where capacities must be rounded.</param>
internal readonly record struct TableBudget(double ExactWork, double RoundedWork)
{
    /// <summary>The most rows of a table, which then takes about 200 MB.</summary>
    public const int Rows = 4_000_000;

    /// <summary>No grid has fewer points than about this, whatever it costs: its bounds would say too little.</summary>
    public const int LeastPoints = 256;

    /// <summary>The most work that <see cref="AutomaticMethod"/> counts as quick.</summary>
    public const double QuickWork = 1e10;

    /// <summary>The work past which an assessment is refused.</summary>
    public const double RefusedWork = 4e11;

    public static TableBudget Default { get; } = new(2e10, 2e9);

    /// <summary>The budget of each of so many tables.</summary>
    public TableBudget SharedBy(int tables) => new(ExactWork / tables, RoundedWork / tables);
}
