namespace Headroom;

/// <summary>How far long work has come.</summary>
public sealed class WorkProgress
{
    internal WorkProgress(double fraction, string status)
    {
        Fraction = Math.Clamp(fraction, 0, 1);
        Status = status;
    }

    /// <summary>The share done, from 0 to 1; an estimate where the end is not known in advance.</summary>
    public double Fraction { get; }

    /// <summary>A few words for a person, such as the number of samples so far.</summary>
    public string Status { get; }
}
