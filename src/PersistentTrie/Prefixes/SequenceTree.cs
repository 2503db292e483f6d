using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie.Prefixes;

/// <summary>
/// A tree whose keys are sequences, which can therefore be sought by a span of symbols, and by prefix.
/// </summary>
/// <remarks>The keys that start with a text are one run of neighbours.</remarks>
internal readonly struct SequenceTree<TKey, TSymbol, TValue>(Tree<TKey, TValue> tree)
{
    public Tree<TKey, TValue> Tree { get; } = tree;

    public SequenceOrder<TKey, TSymbol> Order => Cast.To<SequenceOrder<TKey, TSymbol>>(Tree.Order);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<TSymbol> SymbolsOf(TKey key) => SequenceOrder<TKey, TSymbol>.SymbolsOf(key);

    /// <inheritdoc cref="KeyOrder{TKey}.Find"/>
    public Place<TKey> Find(ReadOnlySpan<TSymbol> key) => Order.Find(Tree.Root, key);

    /// <summary>The entry with the key, or else the gap where it belongs. It is no place to insert at.</summary>
    public Place<TKey> Locate(ReadOnlySpan<TSymbol> key) => Order.Locate(Tree.Root, key);

    /// <summary>Goes to the first key at or after the text. False if there is none.</summary>
    public bool MoveTo(ReadOnlySpan<TSymbol> text, out PathStack<TKey> at)
    {
        at = new(Tree.Root, Locate(text));
        return at.MoveToEntry();
    }

    /// <summary>Goes to the first key that has the prefix. False if none does.</summary>
    public bool MoveToFirstWith(ReadOnlySpan<TSymbol> prefix, out PathStack<TKey> at) =>
        MoveTo(prefix, out at) && Order.StartsWith(SymbolsOf(at.Key), prefix);

    /// <summary>
    /// Goes from a key that has the prefix to the last one that does, climbing no higher than it must.
    /// </summary>
    /// <returns>The node that it climbed to, which holds every key that it passed.</returns>
    public Node<TKey> MoveToLastWith(ReadOnlySpan<TSymbol> prefix, ref PathStack<TKey> at)
    {
        // Only the keys after the position are tested, since those before it may precede the prefix.
        var run = new PrefixRun<TKey, TSymbol>(Order, prefix);
        while (at.Level < at.Top && (at.KeysAfter.IsEmpty || run.Holds(at.KeysAfter[^1])))
            at.Climb();

        Node<TKey> highest = at.Node;
        for (bool hasMoved = false; ;)
        {
            if (hasMoved && at.Level == 0)
                Prefetch.Keys(at.Node.Keys);
            int passed = run.CountIn(at.KeysAfter);
            at.Slot += passed;
            hasMoved |= passed > 0;
            if (at.Level == 0)
                return highest;
            if (hasMoved)
                at.Open();
            else
                at.UndoClimb();
        }
    }

    /// <summary>
    /// The rank of the first key that has the prefix, and the rank after the last. Equal if there is none.
    /// </summary>
    public (int Start, int End) RanksOf(ReadOnlySpan<TSymbol> prefix)
    {
        if (!MoveToFirstWith(prefix, out PathStack<TKey> at))
            return (0, 0);

        int start = at.Rank();
        MoveToLastWith(prefix, ref at);
        return (start, at.Rank() + 1);
    }

    /// <summary>The keys that have the prefix. Null if there is none.</summary>
    public PathRange? RangeOf(ReadOnlySpan<TSymbol> prefix)
    {
        if (!MoveToFirstWith(prefix, out PathStack<TKey> at))
            return null;

        PackedPath first = at.Pack();
        MoveToLastWith(prefix, ref at);
        return new(first, at.Pack());
    }

    public bool ContainsPrefix(ReadOnlySpan<TSymbol> prefix)
    {
        Place<TKey> place = Locate(prefix);
        return place.Index < place.Bucket.Width
            ? Order.StartsWith(SymbolsOf(place.Key), prefix)
            : NextBucketStartsWith(place, prefix);
    }

    public Tree<TKey, TValue> StartingWith(ReadOnlySpan<TSymbol> prefix)
    {
        (int start, int end) = RanksOf(prefix);
        return Tree.Slice(start, end);
    }

    public Tree<TKey, TValue> RemoveStartingWith(ReadOnlySpan<TSymbol> prefix)
    {
        (int start, int end) = RanksOf(prefix);
        return Tree.Without(start, end);
    }

    public Tree<TKey, TValue> ReplacePrefix(ReadOnlySpan<TSymbol> oldPrefix, ReadOnlySpan<TSymbol> newPrefix) =>
        Move(StartingWith(oldPrefix), RemoveStartingWith(oldPrefix), oldPrefix.Length, newPrefix);

    /// <summary>Puts a part that was taken out back among the rest, with the start of each key replaced.</summary>
    public Tree<TKey, TValue> Move(
        Tree<TKey, TValue> part, Tree<TKey, TValue> rest, int oldLength, ReadOnlySpan<TSymbol> newPrefix)
    {
        var moved = new KeyValuePair<TKey, TValue>[part.Count];
        bool changed = false;
        foreach ((int index, (TKey key, TValue value)) in part.Entries().Index())
        {
            ReadOnlySpan<TSymbol> symbols = SymbolsOf(key);
            changed = changed || !Identity.AllSame(symbols[..oldLength], newPrefix);
            moved[index] = new(SequenceOrder<TKey, TSymbol>.Join(newPrefix, symbols[oldLength..]), value);
        }

        return changed ? rest.SetAll(moved) : Tree;
    }

    // Not inlined, so that a caller clears the stack space of a position only when it needs one.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool NextBucketStartsWith(Place<TKey> gap, ReadOnlySpan<TSymbol> prefix)
    {
        var at = new PathStack<TKey>(Tree.Root, gap);
        return at.MoveToEntry() && Order.StartsWith(SymbolsOf(at.Key), prefix);
    }
}
