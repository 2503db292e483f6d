using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PersistentTrie.Nodes;

/// <summary>
/// Makes a valid tree of any ascending run of entries and whole subtrees, and reuses the subtrees where it can.
/// </summary>
/// <remarks>
/// Level h holds the items of an unfinished node of height h: entries at level 0, children above. Higher levels hold
/// earlier keys, so a subtree can go in only once the levels under it are packed into nodes. If one of them is too
/// small to stand alone, the subtree is opened to fill it.
/// </remarks>
/// <param name="order">That of the keys.</param>
/// <param name="mostEntries">No more will be added. A small tree then needs only small buffers.</param>
internal sealed class Assembler<TKey, TValue>(KeyOrder<TKey> order, long mostEntries)
{
    // A level this wide gives up a filled node and still has enough for another.
    private const int Overflow = Node.Fill + Node.Minimum;

    // The widest that a level gets: one too small to stand alone, and a whole node borrowed for it.
    private const int Room = Node.Capacity + Node.Minimum;

    private readonly TKey[] _keys = new TKey[Math.Min(mostEntries, Room)];
    private readonly TValue[] _values = new TValue[Math.Min(mostEntries, Room)];
    private TagBuffer _tags;
    private int _entries;

    // The levels from 1 up. Most trees are one bucket, and never need them.
    private List<List<Node<TKey>>>? _branches;

    /// <summary>The tag is what <see cref="KeyOrder{TKey}.TagOf"/> gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TKey key, TValue value, byte tag)
    {
        int index = _entries++;
        Arrays.Writable(_keys)[index] = key;
        Arrays.Writable(_values)[index] = value;
        _tags[index] = tag;
        if (_entries == Overflow)
            Emit(0, Node.Fill);
    }

    /// <summary>An entry of a bucket.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Node<TKey> bucket, int index) => Add(bucket, index, bucket.ValueAt<TValue>(index));

    /// <summary>A key of a bucket, with another value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Node<TKey> bucket, int index, TValue value) =>
        Add(bucket.KeyArray[index], value, bucket.AsBucket().TagAt(index));

    /// <summary>The current item of a position: an entry or a subtree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in PathStack<TKey> at)
    {
        if (at.Level == 0)
            Add(at.Node, at.Slot);
        else
            Add(at.Subtree);
    }

    /// <summary>Any valid root, however narrow or high.</summary>
    public void Add(Node<TKey> node)
    {
        if (node.Width >= Node.Minimum && TryPackUpTo(node.Height))
        {
            Push(node);
            return;
        }

        for (int i = 0; i < node.Width; i++)
        {
            if (node.IsBucket)
                Add(node, i);
            else
                Add(node.ChildAt(i));
        }
    }

    /// <summary>The entries of a node from one rank up to another. The ranks may reach outside it.</summary>
    public void AddSlice(Node<TKey> node, int start, int end)
    {
        if (start <= 0 && end >= node.Count)
        {
            Add(node);
        }
        else if (node.IsBucket)
        {
            for (int i = Math.Max(start, 0); i < Math.Min(end, node.Count); i++)
                Add(node, i);
        }
        else
        {
            for (int slot = 0; slot < node.Width && end > Math.Max(start, 0); slot++)
            {
                Node<TKey> child = node.ChildAt(slot);
                if (start < child.Count)
                    AddSlice(child, start, end);
                (start, end) = (start - child.Count, end - child.Count);
            }
        }
    }

    /// <summary>Gives the tree. Nothing may be added afterwards.</summary>
    public Tree<TKey, TValue> Finish()
    {
        if (_branches is null && _entries <= Node.Capacity)
            return _entries == 0 ? new(order) : new(BucketOfFirst(_entries), order);

        for (int level = 0; ; level++)
        {
            if (IsEmptyAbove(level))
            {
                if (level > 0 && Width(level) == 1)
                    return new(Children(level)[0], order);
            }
            else if (IsTooNarrow(level))
            {
                Borrow(level);
            }

            Pack(level);
        }
    }

    private int Width(int level) => level == 0 ? _entries : Children(level).Count;

    private bool IsTooNarrow(int level) => Width(level) is > 0 and < Node.Minimum;

    private List<Node<TKey>> Children(int level)
    {
        _branches ??= [];
        while (_branches.Count < level)
            _branches.Add([]);
        return _branches[level - 1];
    }

    private bool IsEmptyAbove(int level) =>
        _branches is null || _branches.FindLastIndex(nodes => nodes.Count > 0) < level;

    private bool TryPackUpTo(int height)
    {
        for (int level = 0; level <= height; level++)
        {
            if (IsTooNarrow(level))
                return false;
            Pack(level);
        }

        return true;
    }

    /// <summary>Empties a level into one node, or two if it is too wide.</summary>
    private void Pack(int level)
    {
        if (Width(level) > Node.Capacity)
            Emit(level, Width(level) / 2);
        if (Width(level) > 0)
            Emit(level, Width(level));
    }

    /// <summary>Makes a node of a level's first items, and moves it up.</summary>
    private void Emit(int level, int width)
    {
        if (level == 0)
        {
            Push(BucketOfFirst(width));
            MoveEntries(width, 0, _entries - width);
        }
        else
        {
            List<Node<TKey>> children = Children(level);
            Push(Branch<TKey>.Of(CollectionsMarshal.AsSpan(children)[..width].ToArray(), order));
            children.RemoveRange(0, width);
        }
    }

    private Bucket<TKey> BucketOfFirst(int width)
    {
        // Buffers that are exactly full hold every entry that there will be, so the bucket can have them.
        bool isAll = width == _keys.Length;
        TKey[] keys = isAll ? _keys : Arrays.Writable(_keys)[..width].ToArray();
        Array values = NoValue.Shared<TValue>() ?? (isAll ? _values : Arrays.Writable(_values)[..width].ToArray());
        return Bucket<TKey>.Of(keys, values, order.HasTags ? _tags[..] : []);
    }

    private void Push(Node<TKey> node)
    {
        List<Node<TKey>> siblings = Children(node.Height + 1);
        siblings.Add(node);
        if (siblings.Count == Overflow)
            Emit(node.Height + 1, Node.Fill);
    }

    /// <summary>Takes back the node just before a level's items, and puts its items in front of them.</summary>
    private void Borrow(int level)
    {
        List<Node<TKey>> above = Children(level + 1);
        if (above.Count == 0)
            Borrow(level + 1);

        Node<TKey> node = above[^1];
        above.RemoveAt(above.Count - 1);
        if (level > 0)
        {
            Children(level).InsertRange(0, node.AsBranch().Children);
            return;
        }

        MoveEntries(0, node.Width, _entries);
        for (int i = 0; i < node.Width; i++)
            (_keys[i], _values[i], _tags[i]) = (node.Keys[i], node.ValueAt<TValue>(i), node.AsBucket().TagAt(i));
    }

    private void MoveEntries(int source, int target, int count)
    {
        Move(Arrays.Writable(_keys));
        Move(Arrays.Writable(_values));
        Move<byte>(_tags);
        _entries = target + count;

        void Move<T>(Span<T> items) => items.Slice(source, count).CopyTo(items[target..]);
    }

    [InlineArray(Room)]
    private struct TagBuffer
    {
        private byte _first;
    }
}
