namespace Headroom;

/// <summary>A part of a block diagram. Two places that hold the same object hold one piece of equipment.</summary>
internal abstract class DiagramNode
{
    /// <summary>A component with known chances of working and of failing.</summary>
    public sealed class Fixed(BlockReliability chances) : DiagramNode
    {
        public BlockReliability Chances => chances;
    }

    /// <summary>A component with a constant failure rate, which is not repaired during the mission.</summary>
    public sealed class Rated(double ratePerHour) : DiagramNode
    {
        public double RatePerHour => ratePerHour;
    }

    /// <summary>Works when at least so many of its parts do: all in series, one in parallel.</summary>
    public sealed class Group(int needed, List<DiagramNode> parts) : DiagramNode
    {
        public int Needed => needed;

        public List<DiagramNode> Parts => parts;
    }

    /// <summary>The use of a name, until the definitions are all read and it is replaced.</summary>
    public sealed class Named(string name, int position) : DiagramNode
    {
        public string Name => name;

        public int Position => position;
    }
}
