namespace PersistentTrie.Tests;

/// <summary>A stream in memory that tells how it was written to.</summary>
internal sealed class CountingStream : MemoryStream
{
    public int Flushes { get; private set; }

    public int LargestWrite { get; private set; }

    public override void Flush() => Flushes++;

    // A derived MemoryStream sends every other form of write here.
    public override void Write(byte[] buffer, int offset, int count)
    {
        LargestWrite = Math.Max(LargestWrite, count);
        base.Write(buffer, offset, count);
    }
}
