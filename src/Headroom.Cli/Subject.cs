namespace Headroom.Cli;

/// <summary>What a command studied, for its report. The outline is made only if it is asked for.</summary>
internal sealed class Subject
{
    private Lazy<SystemOutline>? outline;

    public SystemOutline? Outline => outline?.Value;

    /// <summary>Notes the system, and returns it.</summary>
    public PowerSystem Note(PowerSystem system)
    {
        outline = new(() => SystemOutline.Of(system));
        return system;
    }

    public void Note(SystemOutline stored) => outline = new(stored);
}
