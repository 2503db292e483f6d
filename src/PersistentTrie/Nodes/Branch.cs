using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>Up to 32 children, each covering a range of what may follow the prefix that all their keys share.</summary>
internal sealed record Branch<TKey> : Node<TKey>
{
    private readonly Separators _separators;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Branch(TKey[] firstKeys, Node<TKey>[] children, Separators separators, int count, int height)
        : base(firstKeys, children, count, height) => _separators = separators;

    public ref readonly Separators Separators => ref _separators;

    public Node<TKey>[] Children => Cast.To<Node<TKey>[]>(Items);

    /// <summary>Takes ownership of the array, and works out the rest from it.</summary>
    public static Branch<TKey> Of(Node<TKey>[] children, KeyOrder<TKey> order)
    {
        var firstKeys = new TKey[children.Length];
        int count = 0;
        for (int i = 0; i < children.Length; i++)
        {
            Arrays.Writable(firstKeys)[i] = children[i].FirstKey;
            count = checked(count + children[i].Count);
        }

        return new(firstKeys, children, Separators.Of(children, order), count, children[0].Height + 1);
    }

    internal override Branch<TKey> WithItems(Array items) =>
        new(KeyArray, Cast.To<Node<TKey>[]>(items), _separators, Count, Height);

    /// <summary>Swaps a child for one with the same first key, and a count that differs by <c>added</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Branch<TKey> WithChild(int slot, Node<TKey> child, int added) =>
        new(KeyArray, Arrays.Replace(Children, slot, child), _separators, checked(Count + added), Height);

    /// <summary>
    /// Swaps one child or two neighbours for one node or two, which have the same range of keys between them.
    /// </summary>
    public Pieces<TKey> Splice(int slot, int replaced, Pieces<TKey> pieces, int added, KeyOrder<TKey> order)
    {
        (Node<TKey> first, Node<TKey>? second) = pieces;
        Node<TKey>[] children = Splice(Children, slot, replaced, second is null ? [first] : [first, second]);
        if (children.Length > Node.Capacity)
            return Pack(children, order);

        Separators? separators = replaced == 2 ? _separators.RemoveAt(slot + 1) : _separators;
        if (second is not null)
            separators = separators.Value.Insert(slot + 1, first, second, order);
        if (separators is null)
            return Pack(children, order);

        TKey[] firstKeys =
            Splice(KeyArray, slot, replaced, second is null ? [first.FirstKey] : [first.FirstKey, second.FirstKey]);
        return new(new Branch<TKey>(firstKeys, children, separators.Value, checked(Count + added), Height));
    }

    /// <summary>
    /// Swaps a child for nodes whose keys may not share this branch's prefix, so that all is worked out anew.
    /// </summary>
    public Pieces<TKey> Rebuild(int slot, Pieces<TKey> pieces, KeyOrder<TKey> order) =>
        Pack(Splice(Children, slot, 1, pieces.Second is null ? [pieces.First] : [pieces.First, pieces.Second]), order);

    /// <summary>One branch of the children, or two if they are too many.</summary>
    public static Pieces<TKey> Pack(Node<TKey>[] children, KeyOrder<TKey> order)
    {
        int half = children.Length / 2;
        return children.Length <= Node.Capacity
            ? new(Of(children, order))
            : new(Of(children[..half], order), Of(children[half..], order));
    }

    private static T[] Splice<T>(ReadOnlySpan<T> items, int slot, int replaced, ReadOnlySpan<T> replacements) =>
        [.. items[..slot], .. replacements, .. items[(slot + replaced)..]];
}

/// <summary>What an edit makes of a node: one node, or two if it split.</summary>
internal readonly record struct Pieces<TKey>(Node<TKey> First, Node<TKey>? Second = null);
