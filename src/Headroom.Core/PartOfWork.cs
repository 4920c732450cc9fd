namespace Headroom;

/// <summary>Reports the progress of one of several equal parts of a job as progress of the whole.</summary>
internal sealed class PartOfWork(IProgress<WorkProgress> whole, int part, int parts) : IProgress<WorkProgress>
{
    public static PartOfWork? Of(IProgress<WorkProgress>? whole, int part, int parts) => whole is null ? null : new(whole, part, parts);

    public void Report(WorkProgress value) => whole.Report(new((part + value.Fraction) / parts, value.Status));
}
