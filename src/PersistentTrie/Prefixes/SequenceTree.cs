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
    public bool MoveTo(ReadOnlySpan<TSymbol> text, out Position<TKey> at)
    {
        at = new(Tree.Root, Locate(text));
        return at.MoveToEntry();
    }

    /// <summary>Goes to the first key that has the prefix. False if none does.</summary>
    public bool MoveToFirstWith(ReadOnlySpan<TSymbol> prefix, out Position<TKey> at) =>
        MoveTo(prefix, out at) && Order.StartsWith(SymbolsOf(at.Key), prefix);

    /// <summary>
    /// Goes from a key that has the prefix to the last one that does, climbing no higher than it must.
    /// </summary>
    public void MoveToLastWith(ReadOnlySpan<TSymbol> prefix, ref Position<TKey> at)
    {
        while (at.Level < at.Top && !IsPast(at.Node.Keys[^1], prefix))
            at.Climb();

        for (; ; at.Open())
        {
            ReadOnlySpan<TKey> keys = at.Node.Keys;
            for (int high = keys.Length - 1; at.Slot < high;)
            {
                int middle = (at.Slot + high + 1) >>> 1;
                if (IsPast(keys[middle], prefix))
                    high = middle - 1;
                else
                    at.Slot = middle;
            }

            if (at.Level == 0)
                return;
        }
    }

    /// <summary>
    /// The rank of the first key that has the prefix, and the rank after the last. Equal if there is none.
    /// </summary>
    public (int Start, int End) RanksOf(ReadOnlySpan<TSymbol> prefix)
    {
        if (!MoveToFirstWith(prefix, out Position<TKey> at))
            return (0, 0);

        int start = at.Rank();
        MoveToLastWith(prefix, ref at);
        return (start, at.Rank() + 1);
    }

    public bool ContainsPrefix(ReadOnlySpan<TSymbol> prefix) => MoveToFirstWith(prefix, out _);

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

    /// <summary>Takes a section out, and puts it back under another prefix.</summary>
    public Tree<TKey, TValue> ReplacePrefix(ReadOnlySpan<TSymbol> oldPrefix, ReadOnlySpan<TSymbol> newPrefix)
    {
        (int start, int end) = RanksOf(oldPrefix);
        var moved = new KeyValuePair<TKey, TValue>[end - start];
        bool changed = false;
        foreach ((int index, (TKey key, TValue value)) in Tree.Slice(start, end).Entries().Index())
        {
            ReadOnlySpan<TSymbol> symbols = SymbolsOf(key);
            changed = changed || !Identity.AllSame(symbols[..oldPrefix.Length], newPrefix);
            moved[index] = new(SequenceOrder<TKey, TSymbol>.Join(newPrefix, symbols[oldPrefix.Length..]), value);
        }

        return changed ? Tree.Without(start, end).SetAll(moved) : Tree;
    }

    /// <summary>Whether a key comes after all the keys that have the prefix.</summary>
    private bool IsPast(TKey key, ReadOnlySpan<TSymbol> prefix)
    {
        ReadOnlySpan<TSymbol> symbols = SymbolsOf(key);
        return Order.Compare(symbols[..Math.Min(symbols.Length, prefix.Length)], prefix) > 0;
    }
}
