using System.Numerics;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace Headroom.Formats;

/// <summary>
/// Reads one of HDF5's types of number as doubles. The library converts nothing: it would reinterpret the bits.
/// </summary>
internal abstract class Hdf5Numbers
{
    public static Hdf5Numbers Of(IH5DataType type, string what) => (type.Class, type.Size) switch
    {
        (H5DataTypeClass.FloatingPoint, 8) => new Stored<double>(),
        (H5DataTypeClass.FloatingPoint, 4) => new Stored<float>(),
        (H5DataTypeClass.FixedPoint, 8) => type.FixedPoint.IsSigned ? new Stored<long>() : new Stored<ulong>(),
        (H5DataTypeClass.FixedPoint, 4) => type.FixedPoint.IsSigned ? new Stored<int>() : new Stored<uint>(),
        (H5DataTypeClass.FixedPoint, 2) => type.FixedPoint.IsSigned ? new Stored<short>() : new Stored<ushort>(),
        (H5DataTypeClass.FixedPoint, 1) => type.FixedPoint.IsSigned ? new Stored<sbyte>() : new Stored<byte>(),
        _ => throw new HeadroomException(
            Invariant($"{what} has the type {type.Class} of {type.Size} bytes; expected integers or floating-point numbers.")),
    };

    public abstract double Read(IH5Attribute attribute);

    /// <summary>The selected numbers, valid until the next call.</summary>
    public abstract double[] Read(NativeDataset dataset, Selection selection, ulong[] shape);

    private sealed class Stored<T> : Hdf5Numbers
        where T : unmanaged, INumber<T>
    {
        private T[] stored = [];
        private double[] values = [];

        public override double Read(IH5Attribute attribute) => double.CreateTruncating(attribute.Read<T[]>([1])[0]);

        public override double[] Read(NativeDataset dataset, Selection selection, ulong[] shape)
        {
            if (stored.Length != (int)selection.TotalElementCount)
            {
                stored = new T[selection.TotalElementCount];
                values = stored as double[] ?? new double[stored.Length];
            }

            // A block is a row of chunks, all of which are needed until its end.
            H5DatasetAccess access = new(ChunkCache: new SimpleReadingChunkCache(int.MaxValue, ulong.MaxValue));
            dataset.Read(access, stored, selection, memoryDims: shape);
            if (typeof(T) != typeof(double))
            {
                for (int i = 0; i < stored.Length; i++)
                    values[i] = double.CreateTruncating(stored[i]);
            }

            return values;
        }
    }
}
