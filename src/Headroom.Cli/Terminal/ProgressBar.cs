using System.Runtime.CompilerServices;
using Spectre.Console;

namespace Headroom.Cli;

/// <summary>A bar that appears once work has lasted a moment, and is wiped when disposed.</summary>
internal sealed class ProgressBar : IProgress<WorkProgress>, IDisposable
{
    private const int DelayMilliseconds = 500, RefreshMilliseconds = 100;

    private readonly ManualResetEventSlim finished = new();
    private readonly Thread painter;
    private volatile WorkProgress? latest;

    public ProgressBar(TextWriter screen)
    {
        // A thread of its own, since the work may fill the pool.
        painter = new(() =>
        {
            if (!finished.Wait(DelayMilliseconds))
                Paint(screen);
        })
        { IsBackground = true };
        painter.Start();
    }

    public void Report(WorkProgress value) => latest = value;

    public void Dispose()
    {
        finished.Set();
        painter.Join();
        finished.Dispose();
    }

    // Not inlined, so that Spectre is loaded only when a bar is drawn.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Paint(TextWriter screen)
    {
        IAnsiConsole console = AnsiConsole.Create(
            new() { Out = new AnsiConsoleOutput(screen), Ansi = AnsiSupport.Yes, Interactive = InteractionSupport.Yes });
        try
        {
            console.Progress().AutoClear(true).AutoRefresh(false)
                .Columns(new ProgressBarColumn { Width = 24 }, new PercentageColumn(), new TaskDescriptionColumn())
                .Start(context =>
                {
                    ProgressTask task = context.AddTask("working", maxValue: 1);
                    do
                    {
                        if (latest is { } progress)
                        {
                            task.Value = progress.Fraction;
                            task.Description = Markup.Escape(PlainText.Printable($"{progress.Status} (Ctrl-C stops)"));
                        }

                        context.Refresh();
                    }
                    while (!finished.Wait(RefreshMilliseconds));
                });
        }
        catch (IOException)
        {
            // The terminal has gone, and the work goes on without its bar.
        }
    }
}
