namespace Headroom.Tests;

/// <summary>Cancels at any report of progress, or at one that meets a condition.</summary>
internal sealed class CancelOnReport(CancellationTokenSource source, Func<WorkProgress, bool>? when = null) : IProgress<WorkProgress>
{
    public void Report(WorkProgress value)
    {
        if (when is null || when(value))
            source.Cancel();
    }
}
