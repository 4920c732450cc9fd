using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace Headroom.Formats;

/// <summary>An HDF5 file that is not trusted: sizes are checked before they are allocated, and any fault is a refusal.</summary>
internal sealed class Hdf5Input : IDisposable
{
    /// <summary>Deflate packs at most 1,032 bytes into one.</summary>
    private const long BestCompression = 1_100;

    private const int MostTextBytes = 1 << 16;
    private const int ValuesInBlock = 1 << 18;

    private readonly GuardedStream stream;
    private readonly NativeFile file;

    public Hdf5Input(Stream content)
    {
        stream = new(content);
        Require.That(HasSignature(content), "it is not an HDF5 file; expected a system saved by PRAS or by 'headroom convert'.");
        file = Guard("its header", () => H5File.Open(stream, leaveOpen: true));
    }

    public void Dispose()
    {
        file.Dispose();
        stream.Dispose();
    }

    public HashSet<string> AttributeNames() =>
        Guard("its attributes", () => file.Attributes().Select(item => item.Name).ToHashSet());

    /// <summary>The names in a group, or with "/" in the root.</summary>
    public HashSet<string> Children(string group) =>
        Guard(group == "/" ? "its groups" : group, () => file.Group(group).Children().Select(item => item.Name).ToHashSet());

    public string TextAttribute(string name) => Guard($"the attribute {name}", () =>
    {
        IH5Attribute attribute = Scalar(name);
        Require.That(IsText(attribute.Type), $"the attribute {name} is not text of a usual length; expected a short string.");
        return attribute.Read<string[]>([1])[0].Split('\0')[0];
    });

    public double NumberAttribute(string name) => Guard($"the attribute {name}", () =>
    {
        IH5Attribute attribute = Scalar(name);
        return Hdf5Numbers.Of(attribute.Type, $"the attribute {name}").Read(attribute);
    });

    /// <summary>The text fields of a list of records: for each record, the fields in the order asked for.</summary>
    public string[][] Records(string path, string[] fields, int most) => Guard(path, () =>
    {
        IH5Dataset dataset = file.Dataset(path);
        ulong[] shape = dataset.Space.Dimensions;
        Require.That(
            shape.Length == 1 && dataset.Type.Class == H5DataTypeClass.Compound,
            $"{path} is not a list of records; expected one with the fields {string.Join(", ", fields)}.");
        Require.That(shape[0] <= (ulong)most, Invariant($"{path} declares {shape[0]:N0} records; the limit is {most:N0}."));
        CompoundMember[] members = dataset.Type.Compound.Members;
        foreach (string field in fields)
            Require.That(
                members.Any(member => member.Name == field && IsText(member.Type)), $"{path} has no text field {field}.");
        Require.That(
            members.All(member => member.Type.Size is > 0 and <= MostTextBytes), $"{path} declares a field of an absurd size.");
        CheckStorage(path, dataset);
        Dictionary<string, object>[] records = shape[0] == 0 ? [] : dataset.Read<Dictionary<string, object>[]>();
        return Array.ConvertAll(records, record => Array.ConvertAll(fields, field => ((string)record[field]).Split('\0')[0]));
    });

    /// <summary>
    /// Gives <paramref name="take"/> the numbers of a dataset of exactly this shape, some whole rows at a time.
    /// </summary>
    public void ReadRows(string path, int[] shape, string meaning, Action<ReadOnlySpan<double>> take)
    {
        IH5Dataset dataset = Guard(path, () => file.Dataset(path));
        (Hdf5Numbers numbers, int rowsInBlock) = Guard(path, () =>
        {
            ulong[] found = dataset.Space.Dimensions;
            Require.That(
                found.SequenceEqual(shape.Select(size => (ulong)size)),
                $"{path} has the shape ({string.Join(", ", found)}); expected ({string.Join(", ", shape)}), {meaning}.");
            Hdf5Numbers numbers = Hdf5Numbers.Of(dataset.Type, path);
            CheckStorage(path, dataset);

            // Blocks end where chunks do, so that no chunk is unpacked twice.
            long chunkRows = dataset.Layout.Class == H5DataLayoutClass.Chunked ? (long)dataset.Layout.Chunks[0] : 1;
            long rows = chunkRows * Math.Max(1, ValuesInBlock / (chunkRows * (shape.Length > 1 ? shape[1] : 1)));
            return (numbers, (int)Math.Min(rows, shape[0]));
        });
        for (int row = 0; row < shape[0]; row += rowsInBlock)
        {
            ulong[] starts = new ulong[shape.Length], sizes = Array.ConvertAll(shape, size => (ulong)size);
            (starts[0], sizes[0]) = ((ulong)row, (ulong)Math.Min(rowsInBlock, shape[0] - row));
            HyperslabSelection block = new(shape.Length, starts, sizes);
            take(Guard(path, () => numbers.Read((NativeDataset)dataset, block, sizes)));
        }
    }

    /// <summary>The signature stands at the start, or after a block of the user's of 512 bytes times a power of two.</summary>
    private static bool HasSignature(Stream content)
    {
        Span<byte> found = stackalloc byte[8];
        for (long place = 0; place + found.Length <= content.Length; place = Math.Max(512, 2 * place))
        {
            content.Position = place;
            content.ReadExactly(found);
            content.Position = 0;
            if (found[0] == 0x89 && found[1..].SequenceEqual("HDF\r\n\u001a\n"u8))
                return true;
        }

        return false;
    }

    private static bool IsText(IH5DataType type) =>
        type.Class is H5DataTypeClass.String or H5DataTypeClass.VariableLength && type.Size is > 0 and <= MostTextBytes;

    private IH5Attribute Scalar(string name)
    {
        IH5Attribute attribute = file.Attribute(name);
        Require.That(
            attribute.Space.Dimensions.All(size => size == 1), $"the attribute {name} is a list; expected a single value.");
        return attribute;
    }

    private void CheckStorage(string path, IH5Dataset dataset)
    {
        Require.That(
            dataset.Layout.Class != H5DataLayoutClass.VirtualStorage, $"{path} lies in other files; expected it in this one.");
        Check(dataset.Space.Dimensions, "values");
        if (dataset.Layout.Class == H5DataLayoutClass.Chunked)
            Check(dataset.Layout.Chunks.Take(dataset.Space.Rank), "values in a chunk");

        void Check(IEnumerable<ulong> sizes, string what)
        {
            double values = sizes.Aggregate(1.0, (product, size) => product * size);
            string declared = Invariant($"{path} declares {values:N0} {what}");
            Require.That(values <= TableLimits.Values, Invariant($"{declared}; the limit is {TableLimits.Values:N0}."));
            Require.That(
                values * (uint)dataset.Type.Size <= BestCompression * stream.Length,
                Invariant($"{declared}, more than a file of {stream.Length:N0} bytes can hold."));
        }
    }

    /// <summary>The library reports a damaged file with exceptions of every type, the base type among them.</summary>
    private T Guard<T>(string part, Func<T> read)
    {
        try
        {
            stream.Renew();
            return read();
        }
        catch (Exception fault) when (fault is not HeadroomException)
        {
            string reason = Problems.Plain(fault.GetBaseException().Message);
            throw new HeadroomException(
                stream.RanOut
                    ? $"the file is truncated or damaged: it ends before the end of {part}. Copy or save it again."
                    : $"the file is damaged, or uses a part of HDF5 that is not read, in {part}: {reason}",
                fault);
        }
    }
}
