using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>A block of random states of a <see cref="StateModel"/>, drawn independently or as one Latin hypercube.</summary>
internal sealed class StateBlock
{
    private readonly StateModel model;
    private readonly bool stratified;
    private readonly Draws draws;
    private readonly LoadState[] loads;
    private readonly double[] capacities;
    private readonly (Component Component, double Reach, ulong[] Keys)[] machines;
    private readonly ulong pointKey, classKey, cycleKey;

    public StateBlock(StateModel model, long seed, bool stratified, int largest)
    {
        (this.model, this.stratified) = (model, stratified);
        draws = new(largest);
        loads = new LoadState[largest];
        capacities = new double[largest * model.ChannelCount];
        machines = Array.ConvertAll(model.Components, component => (component, component.Reach, component.Keys(seed)));
        ulong LoadKey(string name) => RandomStream.KeyOf(seed, "load", name, 0);
        (pointKey, classKey, cycleKey) = (LoadKey("point"), LoadKey("forecast"), LoadKey("cycle"));
    }

    /// <summary>The size past which a hypercube gains little, or a block no longer fits in 8 MB.</summary>
    public static int UsualSize(StateModel model) => Math.Clamp((1 << 20) / model.ChannelCount, 1, 1000);

    public ref readonly LoadState Load(int place) => ref loads[place];

    /// <summary>The capacity of each channel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Capacity(int place) => new(capacities, place * model.ChannelCount, model.ChannelCount);

    /// <summary>Draws so many samples, numbered from <paramref name="firstSample"/>, in place of those that it held.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(long firstSample, int size)
    {
        DrawLoads(firstSample, size);
        for (int place = 0; place < size; place++)
            model.Fill(Capacity(place), loads[place].Point);
        foreach ((Component component, double reach, ulong[] keys) in machines)
        {
            foreach (ulong key in keys)
                Take(component, Next(key, firstSample, size, reach));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(Component component, int listed)
    {
        (int[] places, double[] uniforms) = (draws.Places, draws.Uniforms);
        for (int i = 0; i < listed; i++)
        {
            int step = loads[places[i]].Point;
            component.Take(Capacity(places[i]), component.StateAt(uniforms[i], step), step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawLoads(long firstSample, int size)
    {
        (int[] places, double[] uniforms) = (draws.Places, draws.Uniforms);
        Next(pointKey, firstSample, size, 1);
        for (int i = 0; i < size; i++)
        {
            (int point, double along) = model.Loads.At(uniforms[i]);
            loads[places[i]] = new(point, along);
        }

        if (model.System.Uncertainty is { Classes: var classes })
        {
            Next(classKey, firstSample, size, 1);
            for (int i = 0; i < size; i++)
                loads[places[i]] = loads[places[i]] with { Factor = classes[model.ClassAt(uniforms[i])].Factor };
        }

        if (model.System.Load.Cycle is { } cycle)
        {
            Next(cycleKey, firstSample, size, 1);
            for (int i = 0; i < size; i++)
                loads[places[i]] = loads[places[i]] with { IsLow = uniforms[i] >= cycle.ExposureFactor };
        }
    }

    private int Next(ulong key, long firstSample, int size, double reach) =>
        stratified ? draws.Stratified(key, firstSample, size, reach) : draws.Independent(key, firstSample, size, reach);
}
