namespace Headroom;

/// <summary>The channels and losses of a model with its load scaled by one factor of the forecast.</summary>
internal sealed class ForecastClass(double factor, Channel[] channels, Loss[] losses, int windowSteps, int steps)
{
    public double Factor => factor;

    public Channel[] Channels => channels;

    public BlockBounds Bounds { get; } = new(channels, losses, windowSteps, steps);

    /// <summary>The losses as <see cref="BlockValues"/> reads them.</summary>
    public (int Row, double Amount, Profile? Profile)[] Losses { get; } =
        Array.ConvertAll(losses, loss => (loss.Channel * Block.Steps, Milliwatts.Of(loss.Mw.Nominal), loss.Mw.Profile));

    /// <summary>What a loss takes in a step.</summary>
    public double Lost(int loss, int step) => Milliwatts.Of(losses[loss].Mw, step);
}
