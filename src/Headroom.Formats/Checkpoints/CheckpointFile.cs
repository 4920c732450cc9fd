using System.Buffers.Binary;
using System.Security.Cryptography;

namespace Headroom.Formats;

/// <summary>
/// A checkpoint on disk: a mark, the format version, the content, and the SHA-256 of all that. This envelope is the same
/// in every version, so that a newer file can be told from a damaged one.
/// </summary>
internal static class CheckpointFile
{
    public const int Version = 1;

    private static ReadOnlySpan<byte> Mark => "Headroom checkpoint\n"u8;

    /// <summary>Creates or replaces the file. Whenever the process or the machine stops, it is whole.</summary>
    public static void Write(string path, Checkpoint checkpoint)
    {
        using MemoryStream bytes = new();
        using BinaryWriter writer = new(bytes);
        writer.Write(Mark);
        writer.Write(Version);
        new CheckpointWriter(writer).Write(checkpoint);
        writer.Write(SHA256.HashData(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
        AtomicFile.Write(path, stream =>
        {
            bytes.WriteTo(stream);
            ((FileStream)stream).Flush(flushToDisk: true);
        });
    }

    /// <summary>Null where there is no such file.</summary>
    /// <exception cref="HeadroomException">It is not a checkpoint, is damaged, or is of a later format.</exception>
    public static Checkpoint? Find(string path)
    {
        if (!Path.Exists(path))
            return null;
        byte[] bytes = ReadMarked(path) ?? throw new HeadroomException($"'{path}' is not a checkpoint of Headroom, and was left as it is.");
        string damaged = $"'{path}' is damaged. Delete it and run its command again.";
        int start = Mark.Length + sizeof(int), end = bytes.Length - SHA256.HashSizeInBytes;
        Require.That(end >= start && SHA256.HashData(bytes.AsSpan(..end)).SequenceEqual(bytes.AsSpan(end)), damaged);
        int version = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(Mark.Length));
        Require.That(
            version == Version, Invariant($"'{path}' is a checkpoint of format {version}; this release reads {Version}. Update Headroom."));
        try
        {
            using BinaryReader reader = new(new MemoryStream(bytes, start, end - start));
            return new CheckpointReader(reader).Read();
        }
        catch (Exception error)
            when (error is IOException or InvalidDataException or FormatException or ArgumentException or HeadroomException)
        {
            throw new HeadroomException(damaged, error);
        }
    }

    /// <summary>Null unless it begins with the mark. A device or a pipe has no length, and is not opened.</summary>
    private static byte[]? ReadMarked(string path)
    {
        try
        {
            FileInfo file = new(path);
            if ((file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is not FileInfo { Exists: true, Length: > 0 and < int.MaxValue })
                return null;
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            Span<byte> first = stackalloc byte[Mark.Length];
            if (!first[..stream.ReadAtLeast(first, first.Length, throwOnEndOfStream: false)].SequenceEqual(Mark))
                return null;
            byte[] bytes = new byte[stream.Length];
            stream.Position = 0;
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new HeadroomException($"Cannot read '{path}': {error.Message}", error);
        }
    }
}
