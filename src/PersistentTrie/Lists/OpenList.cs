using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Lists;

/// <summary>A list that a builder is editing. Edits that stay in one leaf are made in place, in a copy of it.</summary>
/// <remarks>The copy becomes a leaf when an edit goes elsewhere or would overflow it, so no node is changed.</remarks>
internal struct OpenList<T>(ListTree<T> start)
{
    private ListTree<T> _closed = start;
    private T[]? _items;
    private bool _isOpen;

    // Where the open leaf starts, the items that it has, and how many more those are than it had.
    private int _start, _length, _added;

    public readonly int Count => _closed.Count + _added;

    private readonly Span<T> Items => Arrays.Writable(_items!);

    public readonly T this[int index] => (uint)(index - _start) < (uint)_length
        ? _items![index - _start]
        : _closed.ItemRef(index < _start ? index : index - _added);

    public ListTree<T> Freeze()
    {
        if (_isOpen)
        {
            ListTree<T> closed = _closed.WithLeaf(_start, Items[.._length].ToArray(), _added);
            Items[.._length].Clear();
            (_closed, _isOpen, _length, _added) = (closed, false, 0, 0);
        }

        return _closed;
    }

    public void SetItem(int index, T item)
    {
        int offset = Open(index, reach: _length);
        Items[offset] = item;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int index, T item)
    {
        int offset = Open(index, reach: _length + 1);
        if (_length == ListNodes<T>.LeafCapacity || Count == int.MaxValue)
        {
            _closed = index == Count ? Freeze().Add(item) : Freeze().Insert(index, item);
            return;
        }

        if (offset < _length)
            Items[offset.._length].CopyTo(Items[(offset + 1)..]);
        Items[offset] = item;
        (_length, _added) = (_length + 1, _added + 1);
    }

    public void RemoveAt(int index)
    {
        int offset = Open(index, reach: _length);
        Items[(offset + 1).._length].CopyTo(Items[offset..]);
        (_length, _added) = (_length - 1, _added - 1);
        Items[_length] = default!;
    }

    /// <summary>Gives an index's offset in the open leaf. That stays open if the offset is below the reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Open(int index, int reach) =>
        _isOpen && (uint)(index - _start) < (uint)reach ? index - _start : OpenAnother(index);

    private int OpenAnother(int index)
    {
        ReadOnlySpan<T> leaf = Freeze().LeafAt(index, out int offset);
        leaf.CopyTo(_items ??= new T[ListNodes<T>.LeafCapacity]);
        (_isOpen, _start, _length) = (true, index - offset, leaf.Length);
        return offset;
    }
}
