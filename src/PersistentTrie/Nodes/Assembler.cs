using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PersistentTrie.Nodes;

/// <summary>
/// Makes a valid tree of any ascending run of entries and whole subtrees, and reuses the subtrees where it can.
/// </summary>
/// <remarks>
/// All splitting and merging happens here. Level h holds the items of an unfinished node of height h: entries at level
/// 0, children above. Higher levels hold earlier keys, so a subtree can go in only once the levels under it are packed
/// into nodes. If one of them is too small to stand alone, the subtree is opened to fill it.
/// </remarks>
internal sealed class Assembler<TSymbol, TValue>(KeyOrder<TSymbol> order)
{
    // A level this wide gives up a filled node and still has enough for another.
    private const int Overflow = Node.Fill + Node.Minimum;

    // The widest that a level gets: one too small to stand alone, and a whole node borrowed for it.
    private const int Room = Node.Capacity + Node.Minimum;

    private readonly List<List<Child<TSymbol, TValue>>> _children = [];
    private Key<TSymbol>[] _keys = [];
    private TValue[] _values = [];
    private byte[] _tags = [];
    private int _entries;

    public void Add(Key<TSymbol> key, TValue value, byte tag)
    {
        if (_keys.Length == 0)
            (_keys, _values, _tags) = (new Key<TSymbol>[Room], new TValue[Room], new byte[Room]);

        _keys[_entries] = key;
        _values[_entries] = value;
        _tags[_entries] = tag;
        if (++_entries == Overflow)
            Emit(0, Node.Fill);
    }

    public void Add(Bucket<TSymbol, TValue> bucket, int index) =>
        Add(bucket.Keys[index], bucket.Values[index], bucket.Tags[index]);

    /// <summary>Takes any valid root, however narrow or high.</summary>
    public void Add(Node<TSymbol, TValue> node)
    {
        if (node.Width >= Node.Minimum && TryPackUpTo(node.Height))
        {
            Push(node);
            return;
        }

        for (int i = 0; i < node.Width; i++)
        {
            if (node.IsBucket)
                Add(node.AsBucket(), i);
            else
                Add(node.ChildAt(i));
        }
    }

    public Node<TSymbol, TValue> Finish()
    {
        for (int level = 0; ; level++)
        {
            if (IsEmptyAbove(level))
            {
                if (Width(level) == 0)
                    return Bucket<TSymbol, TValue>.Empty;
                if (level > 0 && Width(level) == 1)
                    return Children(level)[0].Node;
            }
            else if (Width(level) is > 0 and < Node.Minimum)
            {
                Borrow(level);
            }

            Pack(level);
        }
    }

    private int Width(int level) => level == 0 ? _entries : Children(level).Count;

    private List<Child<TSymbol, TValue>> Children(int level)
    {
        while (_children.Count < level)
            _children.Add([]);
        return _children[level - 1];
    }

    private bool IsEmptyAbove(int level) => _children.FindLastIndex(children => children.Count > 0) < level;

    private bool TryPackUpTo(int height)
    {
        for (int level = 0; level <= height; level++)
        {
            if (Width(level) is > 0 and < Node.Minimum)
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
            Push(Bucket<TSymbol, TValue>.Of(_keys.AsSpan(0, width), _values.AsSpan(0, width), _tags));
            MoveEntries(width, 0, _entries - width);
        }
        else
        {
            List<Child<TSymbol, TValue>> children = Children(level);
            Push(Branch<TSymbol, TValue>.Of(CollectionsMarshal.AsSpan(children)[..width].ToArray(), order));
            children.RemoveRange(0, width);
        }
    }

    private void Push(Node<TSymbol, TValue> node)
    {
        List<Child<TSymbol, TValue>> siblings = Children(node.Height + 1);
        siblings.Add(new(node));
        if (siblings.Count == Overflow)
            Emit(node.Height + 1, Node.Fill);
    }

    /// <summary>Takes back the node just before a level's items, and puts its items in front of them.</summary>
    private void Borrow(int level)
    {
        List<Child<TSymbol, TValue>> above = Children(level + 1);
        if (above.Count == 0)
            Borrow(level + 1);

        Node<TSymbol, TValue> node = above[^1].Node;
        above.RemoveAt(above.Count - 1);
        if (level > 0)
        {
            Children(level).InsertRange(0, node.AsBranch().Children);
            return;
        }

        Bucket<TSymbol, TValue> bucket = node.AsBucket();
        MoveEntries(0, bucket.Count, _entries);
        for (int i = 0; i < bucket.Count; i++)
            (_keys[i], _values[i], _tags[i]) = (bucket.Keys[i], bucket.Values[i], bucket.Tags.GetElement(i));
    }

    private void MoveEntries(int source, int target, int count)
    {
        _keys.AsSpan(source, count).CopyTo(_keys.AsSpan(target));
        _values.AsSpan(source, count).CopyTo(_values.AsSpan(target));
        _tags.AsSpan(source, count).CopyTo(_tags.AsSpan(target));
        _entries = target + count;
    }
}
