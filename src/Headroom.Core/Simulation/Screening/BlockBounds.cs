namespace Headroom;

/// <summary>
/// A model in coarse whole numbers, each rounded to the unsafe side: the least of each channel in each block, and the
/// most of each loss. What is safe by these is safe in truth.
/// </summary>
internal sealed class BlockBounds
{
    /// <summary>Leaves room in an integer for every machine to fail in every step of a block.</summary>
    private const double Range = 1 << 24;

    public BlockBounds(SimulationModel model)
    {
        double quantum = Math.ScaleB(1, Math.ILogB(Math.Max(1, model.Channels.Max(channel => channel.Magnitude) / Range)) + 1);
        int blocks = Lanes.RoundUp(model.Timeline.StepCount, Block.Steps) / Block.Steps;
        RowLength = model.WindowSteps / Block.Steps + Lanes.Integers;
        Least = Array.ConvertAll(model.Channels, channel =>
        {
            int[] least = new int[Lanes.RoundUp(blocks, Lanes.Integers)];
            for (int block = 0; block < blocks; block++)
                least[block] = (int)Math.Floor(channel.LeastIn(block) / quantum);
            return least;
        });
        Losses = Array.ConvertAll(model.Losses, loss => (loss.Channel * RowLength, (int)Math.Ceiling(Milliwatts.Most(loss.Mw) / quantum)));
    }

    /// <summary>The room for one channel's blocks in a window.</summary>
    public int RowLength { get; }

    /// <summary>By channel and block; 0 past the end of the period, which is safe.</summary>
    public int[][] Least { get; }

    /// <summary>For each loss, where the row of its channel begins and how much it takes.</summary>
    public (int Row, int Amount)[] Losses { get; }
}
