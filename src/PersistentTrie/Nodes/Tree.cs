namespace PersistentTrie.Nodes;

/// <summary>One version, as the algorithms take and return it: a root, and the order that its keys are in.</summary>
/// <remarks>An algorithm that changes nothing returns the root that it was given.</remarks>
internal readonly record struct Tree<TSymbol, TValue>(Node<TSymbol, TValue> Root, KeyOrder<TSymbol> Order)
{
    public Tree(KeyOrder<TSymbol> order)
        : this(Bucket<TSymbol, TValue>.Empty, order)
    {
    }

    public int Count => Root.Count;

    public Tree<TSymbol, TValue> Cleared() => Count == 0 ? this : new(Order);

    public bool HasSameRoot(Tree<TSymbol, TValue> other) => ReferenceEquals(Root, other.Root);

    public void RequireSameOrder<TOther>(Tree<TSymbol, TOther> other)
    {
        if (!Order.IsSameAs(other.Order))
            throw new ArgumentException("The tries have different key comparers. Convert one with WithComparers first.");
    }
}

/// <summary>A stored key and its value.</summary>
internal readonly record struct Entry<TSymbol, TValue>(Key<TSymbol> Key, TValue Value);
