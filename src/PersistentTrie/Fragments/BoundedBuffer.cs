using System.Buffers;

namespace PersistentTrie.Formats.Fragments;

/// <summary>A buffer that stops its writer soon after a limit.</summary>
/// <remarks>JSON repeats what objects share, so a small value can have more of it than memory holds.</remarks>
internal sealed class BoundedBuffer(Func<long> limit) : IBufferWriter<byte>
{
    // A writer reports what it has written only when it needs more room.
    private const int LongestLoan = 1 << 16;

    private readonly ArrayBufferWriter<byte> _bytes = new();

    public ReadOnlySpan<byte> Written => _bytes.WrittenSpan;

    public void Clear() => _bytes.ResetWrittenCount();

    public void Advance(int count) => _bytes.Advance(count);

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (_bytes.WrittenCount > limit())
            throw new OverLimitException();

        Memory<byte> room = _bytes.GetMemory(sizeHint);
        return room[..Math.Min(room.Length, Math.Max(sizeHint, LongestLoan))];
    }

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
}

/// <summary>Stops the writing of what would count for more than its limit. It never leaves the library.</summary>
internal sealed class OverLimitException : Exception;
