using System.Numerics;
using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Proves, for a vector of steps or blocks at once, that the units can meet the load: each area that lacks power takes
/// what its neighbours can spare and the ties can carry. That is one feasible flow, so what passes is safe. What does
/// not pass may yet be, and is left to the dispatch.
/// </summary>
/// <param name="model">Gives the areas and arcs.</param>
/// <param name="rowLength">The distance between two channels' values.</param>
internal sealed class TransferScreen<T>(SimulationModel model, int rowLength)
    where T : struct
{
    private readonly Vector<T>[] margins = new Vector<T>[model.AreaCount];
    private readonly (int Neighbour, int Ties, int Limit)[][] arriving = Array.ConvertAll(
        model.Topology.Arriving,
        arcs => Array.ConvertAll(arcs, arc => (model.Topology.Tails[arc], model.Arcs[arc].Ties * rowLength, model.Arcs[arc].Limit * rowLength)));

    private readonly T[] worst = new T[rowLength];

    /// <summary>A row that is below 0 wherever, among the first <paramref name="count"/> places, safety is not proved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T[] Worst(T[] rows, int count) => margins.Length == 1 ? rows : AfterTransfers(rows, count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T[] AfterTransfers(T[] rows, int count)
    {
        for (int place = 0; place < count; place += Vector<T>.Count)
        {
            for (int area = 0; area < margins.Length; area++)
                margins[area] = Vector.LoadUnsafe(ref Lanes.At(rows, area * rowLength + place));
            Vector<T> least = Vector<T>.Zero;
            for (int area = 0; area < margins.Length; area++)
            {
                Vector<T> margin = margins[area];
                if (!Vector.LessThanAny(margin, Vector<T>.Zero))
                    continue;
                foreach ((int neighbour, int ties, int limit) in arriving[area])
                {
                    ref Vector<T> spare = ref Lanes.At(margins, neighbour);
                    Vector<T> room = Vector.MinNative(
                        Vector.LoadUnsafe(ref Lanes.At(rows, ties + place)), Vector.LoadUnsafe(ref Lanes.At(rows, limit + place)));
                    Vector<T> sent = Vector.MaxNative(Vector.MinNative(Vector.MinNative(spare, room), -margin), Vector<T>.Zero);
                    spare -= sent;
                    margin += sent;
                }

                margins[area] = margin;
                least = Vector.MinNative(least, margin);
            }

            least.StoreUnsafe(ref Lanes.At(worst, place));
        }

        return worst;
    }
}
