using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>What some new units and ties add to the channels of a <see cref="StateModel"/>.</summary>
internal sealed class Addition
{
    private readonly (int Channel, double Milliwatts)[] constant;
    private readonly (int Channel, double[] Series)[] varying;
    private readonly (Component Machine, ulong Key)[] machines;

    public Addition(StateModel model, IEnumerable<Equipment> equipment, long seed)
    {
        Components parts =
            new(new PowerSystem(model.System.Load, equipment).WithUncertainty(model.System.Uncertainty), model.Topology);
        constant = [.. parts.Constant().Index().Where(at => at.Item != 0)];
        varying = parts.Changing();
        Components = parts.Found;
        machines = [.. Components.SelectMany(machine => machine.Keys(seed).Select(key => (machine, key)))];
    }

    public IReadOnlyList<Component> Components { get; }

    /// <summary>Adds the capacity of a step with every machine in its best state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddBest(Span<double> capacity, int step)
    {
        foreach ((int channel, double milliwatts) in constant)
            capacity[channel] += milliwatts;
        foreach ((int channel, double[] series) in varying)
            capacity[channel] += series[step];
    }

    /// <summary>Adds the capacity of one sample. A machine's state in it is the same whatever else is built.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddDrawn(Span<double> capacity, int step, long sample)
    {
        AddBest(capacity, step);
        foreach ((Component machine, ulong key) in machines)
        {
            if (machine.StateAt(RandomStream.Uniform(RandomStream.KeyOf(key, sample)), step) is > 0 and var state)
                machine.Take(capacity, state, step);
        }
    }
}
