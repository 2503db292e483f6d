namespace PersistentTrie.Nodes.Hashed;

/// <summary>Visits the entries of one trie that lie outside the nodes which it shares with another.</summary>
/// <remarks>
/// A node can stand in only one place in any trie, so the two are descended side by side. What became of each entry is
/// then one lookup in the other trie, whatever shapes the two have there.
/// </remarks>
internal struct UnsharedWalk<TKey, TValue>(HashNode root, HashNode otherRoot)
{
    private (HashNode Node, HashNode Other)? _first = ReferenceEquals(root, otherRoot) ? null : (root, otherRoot);
    private Stack<(HashNode Node, HashNode Other)>? _pending;
    private Entries<TKey, TValue> _entries;
    private int _index, _count;

    public readonly KeyValuePair<TKey, TValue> Current => _entries[_index];

    public readonly UnsharedWalk<TKey, TValue> GetEnumerator() => this;

    public bool MoveNext() => ++_index < _count || MoveToNextBucket();

    private bool MoveToNextBucket()
    {
        while (Pop() is var (node, other))
        {
            if (node is HashBranch branch)
            {
                PushChildren(branch, other);
            }
            else if (node.Count > 0)
            {
                (_entries, _index, _count) = (Buckets<TKey, TValue>.EntriesOf((HashBucket)node), 0, node.Count);
                return true;
            }
        }

        return false;
    }

    // The root is held apart, so that a small trie needs no stack.
    private (HashNode, HashNode)? Pop()
    {
        (var top, _first) = (_first, null);
        return top ?? (_pending?.Count > 0 ? _pending.Pop() : null);
    }

    /// <summary>The last goes first, so that they come off in order. A bucket in several slots goes once.</summary>
    private void PushChildren(HashBranch branch, HashNode other)
    {
        _pending ??= new(HashBranch.Width);
        for (int slot = HashBranch.Width - 1; slot >= 0; slot--)
        {
            bool isRepeat = slot > 0 && ReferenceEquals(branch[slot], branch[slot - 1]);
            if (!isRepeat && !ReferenceEquals(branch[slot], other.Covering(slot)))
                _pending.Push((branch[slot], other.Covering(slot)));
        }
    }
}
