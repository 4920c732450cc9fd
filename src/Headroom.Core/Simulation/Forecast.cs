using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>The classes of a model's forecast, of which each sample draws one. A sure load has a single class.</summary>
internal sealed class Forecast(long seed, LoadUncertainty uncertainty, Func<double, ForecastClass> create)
{
    private readonly ulong key = RandomStream.KeyOf(seed, "load", "forecast", 0);
    private readonly ForecastClass[] classes = [.. uncertainty.Classes.Select(item => create(item.Factor))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ForecastClass Of(long sample) => classes[classes.Length == 1 ? 0 : Draw(sample)];

    private int Draw(long sample)
    {
        double point = RandomStream.Uniform(RandomStream.KeyOf(key, sample));
        int place = 0;
        while (place < classes.Length - 1 && (point -= uncertainty.Classes[place].Weight) > 0)
            place++;
        return place;
    }
}
