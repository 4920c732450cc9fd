namespace Headroom;

/// <summary>Carries out a <see cref="TablePlan"/>: adds one machine at a time.</summary>
internal sealed class Convolution
{
    private readonly DenseConvolution dense = new();
    private readonly SparseConvolution sparse = new();

    /// <summary>The capacities that can be available, rising, with their probabilities; valid until the next call.</summary>
    public CapacityRows Run(TablePlan plan, Rounding rounding, CancellationToken cancellation) =>
        Run(plan, rounding, onto: null, cancellation);

    /// <summary>The same, added to the capacity of other machines.</summary>
    /// <param name="plan">The machines to add.</param>
    /// <param name="rounding">Matters only if the plan is for a rounded table.</param>
    /// <param name="onto">A table without flows, in the plan's form and step, to start from.</param>
    /// <param name="cancellation">Stops the work.</param>
    public CapacityRows Run(TablePlan plan, Rounding rounding, CapacityRows? onto, CancellationToken cancellation) =>
        plan.Form == TableForm.Sparse ? sparse.Run(plan, onto, cancellation) : dense.Run(plan, rounding, onto, cancellation);
}
