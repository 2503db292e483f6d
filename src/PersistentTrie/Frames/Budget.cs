namespace PersistentTrie.Formats.Frames;

/// <summary>Keeps count of the memory that a reader holds, and stops it at its limit.</summary>
/// <remarks>
/// A few bytes can repeat a long key or make a version copy a path, so a file's length bounds nothing.
/// </remarks>
internal sealed class Budget(Envelope envelope, long limit)
{
    public const long DefaultLimit = 1L << 30;

    // Keys that are decoded and then dropped hold no memory, but they do take time.
    private const int MostTurnovers = 16;

    private long _held;
    private long _decoded;

    /// <summary>How far past the limit a format lets it go.</summary>
    public long Margin { get; init; }

    /// <summary>Whether it has stopped the reader.</summary>
    public bool IsSpent => _held - Margin > limit;

    /// <summary>Comes before the allocation that it stands for.</summary>
    public void Spend(long bytes)
    {
        _held += bytes;
        if (IsSpent)
            throw TooLarge($"it decodes to more than {limit} bytes");
    }

    /// <summary>Takes back what was spent on memory that the reader has let go.</summary>
    public void Refund(long bytes) => _held -= bytes;

    /// <summary>Like <see cref="Spend"/>, and also counts towards a total that no refund lowers.</summary>
    public void SpendOnText(long bytes, string what = "the keys of its changes")
    {
        Spend(bytes);
        _decoded += bytes;
        if (_decoded / MostTurnovers > limit)
            throw TooLarge($"{what} come to more than {MostTurnovers} times {limit} bytes");
    }

    private InvalidDataException TooLarge(string how) =>
        new($"The {envelope.Name} is too large: {how}. Raise MaxDecodedBytes if you trust it.");
}
