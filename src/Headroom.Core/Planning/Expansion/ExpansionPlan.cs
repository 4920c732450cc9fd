namespace Headroom;

/// <summary>What to build in each year, as an <see cref="ExpansionStudy"/> finds it.</summary>
public sealed record ExpansionPlan
{
    internal ExpansionPlan(IReadOnlyList<Criterion> criteria, IReadOnlyList<ExpansionYear> years, double? presentWorth) =>
        (Criteria, Years, PresentWorth) = (criteria, years, presentWorth);

    /// <summary>What every year meets.</summary>
    public IReadOnlyList<Criterion> Criteria { get; }

    /// <summary>The years, in order.</summary>
    public IReadOnlyList<ExpansionYear> Years { get; }

    /// <summary>All investment, discounted to year 1; null where the candidates have no costs.</summary>
    public double? PresentWorth { get; }

    /// <summary>The plan that the deterministic rule alone would give; null if there is none to compare.</summary>
    public ExpansionPlan? Deterministic { get; internal init; }

    /// <summary>What a reader must know before relying on the plan, such as a decision that lies within sampling error.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The first year is left out, since its reserve is mostly what the system happened to start with.</summary>
    internal double? MeanReserveFromYear2Percent => Years.Skip(1).Average(year => (double?)year.ReservePercent);
}
