namespace Headroom;

/// <summary>
/// A model in coarse whole numbers, each rounded to the unsafe side: the least of each channel in each block, and the
/// most of each loss. What is safe by these is safe in truth.
/// </summary>
internal sealed class BlockBounds
{
    /// <summary>Leaves room in an integer for every machine to fail in every step of a block.</summary>
    private const double Range = 1 << 24;

    public BlockBounds(Channel[] channels, Loss[] losses, int windowSteps, int steps)
    {
        Quantum = Math.ScaleB(1, Math.ILogB(Math.Max(1, channels.Max(channel => channel.Magnitude) / Range)) + 1);
        int blocks = Lanes.RoundUp(steps, Block.Steps) / Block.Steps, rowLength = RowLength(windowSteps);
        Least = Array.ConvertAll(channels, channel =>
        {
            int[] least = new int[Lanes.RoundUp(blocks, Lanes.Integers)];
            for (int block = 0; block < blocks; block++)
                least[block] = (int)Math.Floor(channel.LeastIn(block) / Quantum);
            return least;
        });
        Losses = Array.ConvertAll(
            losses, loss => (loss.Channel * rowLength, (int)Math.Ceiling(Milliwatts.Most(loss.Mw) / Quantum)));
    }

    /// <summary>The milliwatts that 1 stands for.</summary>
    public double Quantum { get; }

    /// <summary>By channel and block; 0 past the end of the period, which is safe.</summary>
    public int[][] Least { get; }

    /// <summary>For each loss, where the row of its channel begins and how much it takes.</summary>
    public (int Row, int Amount)[] Losses { get; }

    /// <summary>The room for one channel's blocks in a window.</summary>
    public static int RowLength(int windowSteps) => windowSteps / Block.Steps + Lanes.Integers;
}
