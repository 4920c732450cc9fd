using System.Text;
using System.Text.Json;
using PureHDF;
using PureHDF.Filters;
using PureHDF.Selections;

namespace Headroom.Formats;

/// <summary>An HDF5 file that is described first and then written, its numbers a chunk at a time.</summary>
internal sealed class Hdf5Output
{
    /// <summary>The library gives all texts of a file one width, so one long text widens every record.</summary>
    public const int MostTextBytes = 4_000;

    private const int UsualTextBytes = 64;
    private const int ValuesInChunk = 1 << 17;

    private readonly H5File file = [];
    private readonly List<Action<H5NativeWriter, CancellationToken>> contents = [];
    private int textBytes = UsualTextBytes;

    public static bool Fits(string text) => Encoding.UTF8.GetByteCount(text) <= MostTextBytes && !text.Contains('\0');

    public void Attribute(string name, string text) => file.Attributes[name] = Measured(text);

    public void Attribute(string name, long number) => file.Attributes[name] = number;

    /// <summary>Adds a list of records whose properties are all text. The fields get their names in snake case.</summary>
    public void Records<T>(string group, string name, T[] records)
        where T : class
    {
        foreach (var property in typeof(T).GetProperties())
            Array.ForEach(records, record => Measured((string)property.GetValue(record)!));
        Group(group)[name] = records;
    }

    /// <summary>Adds a compressed dataset whose values <paramref name="at"/> gives by row and column.</summary>
    public void Numbers<T>(string group, string name, int rows, int columns, Func<int, int, T> at)
        where T : unmanaged
    {
        int rowsInChunk = Math.Clamp(ValuesInChunk / columns, 1, rows);
        H5Dataset<T[]> dataset = new(
            [(ulong)rows, (ulong)columns], [(uint)rowsInChunk, (uint)columns], new(Filters: [DeflateFilter.Id]));
        Group(group)[name] = dataset;
        contents.Add((writer, cancellation) =>
        {
            for (int first = 0; first < rows; first += rowsInChunk)
            {
                cancellation.ThrowIfCancellationRequested();
                int count = Math.Min(rowsInChunk, rows - first);
                T[] values = new T[count * columns];
                for (int i = 0; i < values.Length; i++)
                    values[i] = at(first + i / columns, i % columns);
                HyperslabSelection place = new(2, [(ulong)first, 0], [(ulong)count, (ulong)columns]);
                writer.Write(dataset, values, fileSelection: place);
            }
        });
    }

    public void WriteTo(Stream stream, CancellationToken cancellation)
    {
        using H5NativeWriter writer = file.BeginWrite(stream, new(
            DefaultStringLength: textBytes,
            PreferCompactDatasetLayout: false,
            PropertyNameMapper: property => JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name)));
        contents.ForEach(write => write(writer, cancellation));
    }

    /// <summary>Makes room for a text and the NUL after it, since the library would cut it without a word.</summary>
    private string Measured(string text)
    {
        if (!Fits(text))
        {
            throw new HeadroomException(Invariant(
                $"The name {Problems.Quote(text)} cannot be written; expected up to {MostTextBytes:N0} bytes and no NUL."));
        }

        textBytes = Math.Max(textBytes, Encoding.UTF8.GetByteCount(text) + 1);
        return text;
    }

    private H5Group Group(string name) =>
        (H5Group)(file.TryGetValue(name, out object? group) ? group : file[name] = new H5Group());
}
