namespace Headroom;

/// <summary>Turns a <see cref="PowerSystem"/> into an <see cref="Assessment"/>. Every study takes any method.</summary>
public abstract record AssessmentMethod
{
    private protected AssessmentMethod()
    {
    }

    /// <summary>The method's name, as <c>--method</c> spells it.</summary>
    public abstract string Name { get; }

    /// <summary>Whether to give the shares of healthy and marginal steps too. A method that cannot give them refuses.</summary>
    public bool WellBeing { get; init; }

    /// <summary>
    /// The parts that the method represents. A system with any other part is refused, never simplified, except that a
    /// method without <see cref="SystemParts.Uncertainty"/> is run once for each class of the forecast.
    /// </summary>
    private protected abstract SystemParts Represents { get; }

    /// <summary>Whether the method heeds <see cref="WellBeing"/>.</summary>
    private protected virtual bool GivesWellBeing => false;

    /// <summary>Computes every index that the method can give for the system.</summary>
    /// <param name="system">The system as built; its candidates play no part.</param>
    /// <param name="progress">Told now and then how far long work has come.</param>
    /// <param name="cancellation">
    /// Stops the work. A simulation then returns what it has reached, marked <see cref="Assessment.Interrupted"/>.
    /// </param>
    /// <exception cref="HeadroomException">The method cannot represent the system; the message names one that can.</exception>
    /// <exception cref="OperationCanceledException">Cancelled with nothing to report.</exception>
    public Assessment Assess(
        PowerSystem system, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        if (Refusal(system) is { } reason)
            throw new HeadroomException(reason);
        if (!RunsEachClass(system))
            return Run(system, progress, cancellation);
        int classes = system.Uncertainty!.Classes.Length;
        return Mixture.Over(system, (sure, place) => Run(sure, PartOfWork.Of(progress, place, classes), cancellation));
    }

    /// <summary>Why the method cannot take the system, or null if it can. Quick, whatever the system's size.</summary>
    internal string? Refusal(PowerSystem system)
    {
        SystemParts foreign = Foreign(system.Parts);
        if (foreign != SystemParts.None)
            return $"The {Name} method cannot represent {foreign.Describe()}. Use --method {foreign.MethodThatFits(system)}.";
        if (WellBeing && (system.Parts & (SystemParts.SeveralAreas | SystemParts.Storage | SystemParts.DemandResponse)) != 0)
            return "Well-being is defined for one area with no storage or demand response. Leave out --well-being.";
        if (WellBeing && !GivesWellBeing)
            return $"The {Name} method cannot give well-being. Use --method exact or --method sequential.";
        return OwnRefusal(RunsEachClass(system) ? system.WithUncertainty(null).WithLoadScale(system.Uncertainty!.Classes[^1].Factor) : system);
    }

    /// <summary>Those of some parts that the method cannot represent.</summary>
    internal SystemParts Foreign(SystemParts parts) => parts & ~Represents & ~SystemParts.Uncertainty;

    private bool RunsEachClass(PowerSystem system) => system.Uncertainty is not null && !Represents.HasFlag(SystemParts.Uncertainty);

    /// <summary>Reasons beyond <see cref="Represents"/>, such as missing data or too many states.</summary>
    private protected virtual string? OwnRefusal(PowerSystem system) => null;

    /// <summary>Assesses a system that was not refused.</summary>
    private protected abstract Assessment Run(
        PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation);
}
