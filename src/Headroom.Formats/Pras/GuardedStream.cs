using System.Runtime.CompilerServices;

namespace Headroom.Formats;

/// <summary>
/// What the HDF5 library reads through. The library trusts the addresses in a file, so a damaged one could send it past
/// the end, round a loop for ever, or into a recursion that ends the process. Each of those reads, and is stopped here.
/// </summary>
internal sealed class GuardedStream(Stream file) : Stream
{
    private long spent;

    public override long Length { get; } = file.Length;

    public override long Position { get => file.Position; set => file.Position = value; }

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    /// <summary>Whether a read reached past the end of the file.</summary>
    public bool RanOut { get; private set; }

    /// <summary>Starts the allowance afresh, before work that reads no part of the file more than a few times.</summary>
    public void Renew() => spent = 0;

    public override int Read(Span<byte> buffer)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        spent += buffer.Length + 1;
        if (spent > 8 * Length + (1 << 20))
            throw new InvalidDataException("Its addresses lead round in a circle.");
        RanOut |= buffer.Length > Length - Position;
        file.ReadExactly(buffer);
        return buffer.Length;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin) => file.Seek(offset, origin);

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
