using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Algorithms;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie.Prefixes;

/// <summary>
/// A prefix in the radix tree that the keys imply. That tree's nodes are the root, the keys, and the prefixes at which
/// keys part ways.
/// </summary>
/// <remarks>
/// It is worked out from neighbouring keys alone, so it cannot depend on how they are stored. A prefix is always taken
/// from the first key under it, which settles its spelling when case is ignored.
/// </remarks>
internal readonly record struct LogicalNode<TKey, TSymbol, TValue>(
    SequenceTree<TKey, TSymbol, TValue> Keys, Prefix<TKey, TSymbol> Path)
{
    public bool HasValue => Keys.Find(Path.Span).IsHeld;

    public TValue Value => Keys.Tree.TryGetValueAt(Keys.Find(Path.Span), out TValue? value)
        ? value
        : throw new InvalidOperationException($"There is no value at {Describe.AnyKey(Path.ToKey())}.");

    private SequenceOrder<TKey, TSymbol> Order => Keys.Order;

    public static LogicalNode<TKey, TSymbol, TValue> RootOf(Tree<TKey, TValue> tree) =>
        new(new(tree), new(SequenceOrder<TKey, TSymbol>.Join([], []), 0));

    /// <summary>
    /// Whether the path and a suffix make a key, and the longest prefix of them that a key starts with.
    /// </summary>
    public bool Scout(ReadOnlySpan<TSymbol> suffix, out LogicalNode<TKey, TSymbol, TValue> at)
    {
        using Workspace<TSymbol> key = Join(suffix);
        at = this with { Path = LongestStarted(key.Span) };
        return Keys.Find(key.Span).IsHeld;
    }

    public bool TryGetValue(ReadOnlySpan<TSymbol> suffix, [MaybeNullWhen(false)] out TValue value)
    {
        using Workspace<TSymbol> key = Join(suffix);
        return Keys.Tree.TryGetValueAt(Keys.Find(key.Span), out value);
    }

    public LogicalNode<TKey, TSymbol, TValue> Set(ReadOnlySpan<TSymbol> suffix, TValue value) =>
        In(Keys.Tree.Set(Path.Append(suffix), value));

    public LogicalNode<TKey, TSymbol, TValue> Remove(ReadOnlySpan<TSymbol> suffix) =>
        In(Keys.Tree.Remove(Path.Append(suffix)));

    public bool HasSamePath(LogicalNode<TKey, TSymbol, TValue> other) => Order.Equal(Path.Span, other.Path.Span);

    public int PathHash() => HashCode.Combine(Order.Hash(Path.Span), Keys.Tree.Count);

    /// <summary>Each child is what the first and last of a run of keys have in common.</summary>
    public IEnumerable<LogicalNode<TKey, TSymbol, TValue>> Children()
    {
        Place<TKey> place = Keys.Locate(Path.Span);
        var at = new PathStack<TKey>(Keys.Tree.Root, place);
        bool more = place.IsHeld ? at.MoveNext() : at.MoveToEntry();
        for (; more && Order.StartsWith(SymbolsOf(at.Key), Path.Span); more = at.MoveNext())
        {
            TKey first = at.Key;
            Keys.MoveToLastWith(SymbolsOf(first)[..(Path.Length + 1)], ref at);
            yield return this with { Path = new(first, Order.CommonPrefix(first, at.Key)) };
        }
    }

    public IEnumerable<LogicalNode<TKey, TSymbol, TValue>> Ancestors()
    {
        for (LogicalNode<TKey, TSymbol, TValue> node = this; node.Path.Length > 0;)
        {
            node = node with { Path = node.ParentPath() };
            yield return node;
        }
    }

    public IEnumerable<LogicalNode<TKey, TSymbol, TValue>> Preorder()
    {
        yield return this;

        // Siblings wait on the stack unread, so a walk that stops early never pays for a wide node.
        Stack<IEnumerator<LogicalNode<TKey, TSymbol, TValue>>> open = new([Children().GetEnumerator()]);
        while (open.TryPeek(out IEnumerator<LogicalNode<TKey, TSymbol, TValue>>? siblings))
        {
            if (siblings.MoveNext())
            {
                yield return siblings.Current;
                open.Push(siblings.Current.Children().GetEnumerator());
            }
            else
            {
                open.Pop();
            }
        }
    }

    public override string ToString() => $"Cursor at {Describe.AnyKey(Path.ToKey())}";

    private static ReadOnlySpan<TSymbol> SymbolsOf(TKey key) => SequenceOrder<TKey, TSymbol>.SymbolsOf(key);

    /// <summary>The same prefix in another version.</summary>
    private LogicalNode<TKey, TSymbol, TValue> In(Tree<TKey, TValue> tree)
    {
        LogicalNode<TKey, TSymbol, TValue> moved = this with { Keys = new(tree) };
        return moved with { Path = moved.Spell(Path) };
    }

    /// <summary>
    /// A prefix as the first key under it spells it. Without one it is cut out, so that a removed key can be collected.
    /// </summary>
    private Prefix<TKey, TSymbol> Spell(Prefix<TKey, TSymbol> prefix) =>
        prefix with { Source = Keys.MoveToFirstWith(prefix.Span, out PathStack<TKey> at) ? at.Key : prefix.Append([]) };

    /// <summary>The longest prefix of the text that a key starts with.</summary>
    private Prefix<TKey, TSymbol> LongestStarted(ReadOnlySpan<TSymbol> text)
    {
        Place<TKey> place = Keys.Locate(text);
        int length = Math.Max(SharedWith(Keys.Tree.Lower(place), text), SharedWith(Keys.Tree.Ceiling(place), text));
        return Keys.MoveTo(text[..length], out PathStack<TKey> at) ? new(at.Key, length) : Path with { Length = 0 };
    }

    /// <summary>The nearest node above the path, which need not have any key under it.</summary>
    private Prefix<TKey, TSymbol> ParentPath()
    {
        Prefix<TKey, TSymbol> above = LongestStarted(Path.Span[..^1]);
        if (above.Length == 0 || above.IsWhole)
            return above;

        Keys.MoveTo(above.Span, out PathStack<TKey> at);
        Keys.MoveToLastWith(above.Span, ref at);
        if (Order.CommonPrefix(above.Source, at.Key) == above.Length)
            return above;

        // It is inside an edge. The node at the top of that edge is where the nearest key on either side parts from it.
        KeyValuePair<TKey, TValue>? before = Keys.Tree.Lower(Keys.Locate(above.Span));
        KeyValuePair<TKey, TValue>? after = at.MoveNext() ? at.Entry<TValue>() : null;
        return Spell(above with { Length = Math.Max(SharedWith(before, above.Span), SharedWith(after, above.Span)) });
    }

    private int SharedWith(KeyValuePair<TKey, TValue>? entry, ReadOnlySpan<TSymbol> text) =>
        entry is { Key: var key } ? Order.CommonPrefix(SymbolsOf(key), text) : 0;

    /// <summary>The path and a suffix in borrowed space, so that reading through a cursor makes no key.</summary>
    private Workspace<TSymbol> Join(ReadOnlySpan<TSymbol> suffix)
    {
        var joined = new Workspace<TSymbol>(Path.Length + suffix.Length);
        Arrays.Join(Path.Span, suffix, 0, joined.Span);
        return joined;
    }
}
