namespace Headroom;

/// <summary>Carries out a <see cref="TablePlan"/>: adds one machine at a time.</summary>
internal sealed class Convolution
{
    private readonly DenseConvolution dense = new();
    private readonly SparseConvolution sparse = new();

    /// <summary>The capacities that can be available, rising, with their probabilities; valid until the next call.</summary>
    public CapacityRows Run(TablePlan plan, Rounding rounding, CancellationToken cancellation) =>
        plan.Form == TableForm.Sparse ? sparse.Run(plan, cancellation) : dense.Run(plan, rounding, cancellation);
}
