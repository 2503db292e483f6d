using System.Runtime.CompilerServices;

namespace PersistentTrie;

/// <summary>Estimates the memory that reading an archive takes, and stops the reader at its limit.</summary>
/// <remarks>A few bytes can repeat a long key or make a version copy a path, so a file's length bounds nothing.</remarks>
internal sealed class Budget(long limit)
{
    // An object's header and the reference to it.
    private const int Overhead = 32;

    private long _spent;

    public void SpendOnObject(long bytes)
    {
        _spent += Overhead + bytes;
        if (_spent > limit)
        {
            throw new InvalidDataException(
                $"The archive is too large: it decodes to more than {limit} bytes. Raise MaxDecodedBytes if you trust it.");
        }
    }

    /// <summary>A change's place in the lists that gather it, which grow by doubling, and in the sort.</summary>
    public void SpendOnChange<TValue>() => SpendOnObject(3L * Unsafe.SizeOf<Entry<char, TValue>>());

    /// <summary>A trie's own object, and its place in the lists that gather the versions.</summary>
    public void SpendOnVersion() => SpendOnObject(3 * Overhead);

    /// <summary>The nodes that a version does not share with the one before.</summary>
    public void SpendOnNodes<TValue>(Node<char, TValue> node, Tree<char, TValue> previous)
    {
        if (node.Count == 0)
            return;

        Node<char, TValue> twin = previous.Root;
        while (twin.Height > node.Height)
            twin = twin.ChildAt(twin.AsBranch().Route(node.FirstKey().Span, previous.Order));
        if (ReferenceEquals(twin, node))
            return;

        // A node owns up to three arrays. Each slot has a key and a value, or a bound and a child.
        int slot = IntPtr.Size + (node.IsBucket ? Unsafe.SizeOf<TValue>() : IntPtr.Size);
        SpendOnObject(
            (3 * Overhead) + ((long)node.Width * slot) + (node.IsBucket ? 0 : sizeof(ushort) * node.AsBranch().Columns.Ranks.Length));
        for (int i = 0; !node.IsBucket && i < node.Width; i++)
            SpendOnNodes(node.ChildAt(i), previous);
    }
}
