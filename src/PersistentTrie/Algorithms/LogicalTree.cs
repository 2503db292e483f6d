using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie.Algorithms;

/// <summary>The start of a key, not cut out until somebody asks for it.</summary>
internal readonly record struct Prefix<TSymbol>(Key<TSymbol> Source, int Length)
{
    public ReadOnlySpan<TSymbol> Span => Source.Span[..Length];

    public Key<TSymbol> ToKey() => Length == Source.Length ? Source : Append([]);

    public Key<TSymbol> Append(ReadOnlySpan<TSymbol> suffix) => Source.Respell(Span, suffix);
}

/// <summary>
/// The radix tree that the keys imply. Its nodes are the root, the keys, and the prefixes at which keys part ways.
/// </summary>
/// <remarks>
/// It is worked out from neighbouring keys alone, so it cannot depend on how they are stored. A prefix is always taken
/// from the first key under it, which settles its spelling when case is ignored.
/// </remarks>
internal static class LogicalTree
{
    private delegate TResult Query<TSymbol, TValue, out TResult>(Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key);

    /// <summary>
    /// The same prefix, spelled as in the first key under it. Without one it is cut out, so that a removed key can be
    /// collected.
    /// </summary>
    public static Prefix<TSymbol> Spell<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, Prefix<TSymbol> path) =>
        tree.SeekPrefix(path.Span, out Position<TSymbol, TValue> at)
            ? path with { Source = at.Key }
            : path with { Source = path.Append([]) };

    /// <summary>Whether the path and suffix make a key, and the longest prefix of them that a key starts with.</summary>
    public static (bool Found, Prefix<TSymbol> At) Scout<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, Prefix<TSymbol> path, ReadOnlySpan<TSymbol> suffix)
    {
        (bool found, Prefix<TSymbol>? at) =
            AskJoined(tree, path, suffix, static (tree, key) => (tree.Contains(key), tree.Reach(key)));
        return (found, at ?? path with { Length = 0 });
    }

    public static bool TryGetValue<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, Prefix<TSymbol> path, ReadOnlySpan<TSymbol> suffix, [MaybeNullWhen(false)] out TValue value)
    {
        (bool found, value) =
            AskJoined(tree, path, suffix, static (tree, key) => (tree.TryGetValue(key, out TValue? value), value!));
        return found;
    }

    /// <summary>Each child is what the first and last of a run of keys have in common.</summary>
    public static IEnumerable<Prefix<TSymbol>> Children<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, Prefix<TSymbol> path)
    {
        bool more = tree.Seek(path.Span, out Position<TSymbol, TValue> at) ? at.MoveNext() : at.MoveToEntry();
        for (; more && tree.Order.StartsWith(at.Key.Span, path.Span); more = at.MoveNext())
        {
            Key<TSymbol> first = at.Key;
            at.MoveToLastWith(first.Span[..(path.Length + 1)], tree.Order);
            yield return new(first, tree.Order.CommonPrefix(first.Span, at.Key.Span));
        }
    }

    public static IEnumerable<Prefix<TSymbol>> Ancestors<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, Prefix<TSymbol> path)
    {
        while (path.Length > 0)
        {
            path = tree.Parent(path);
            yield return path;
        }
    }

    public static IEnumerable<Prefix<TSymbol>> Descendants<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, Prefix<TSymbol> path)
    {
        yield return path;

        // Siblings wait on the stack unread, so a walk that stops early never pays for a wide node.
        Stack<IEnumerator<Prefix<TSymbol>>> open = new([tree.Children(path).GetEnumerator()]);
        while (open.TryPeek(out IEnumerator<Prefix<TSymbol>>? siblings))
        {
            if (siblings.MoveNext())
            {
                yield return siblings.Current;
                open.Push(tree.Children(siblings.Current).GetEnumerator());
            }
            else
            {
                open.Pop();
            }
        }
    }

    /// <summary>The longest prefix of the text that a key starts with; null if the tree is empty.</summary>
    private static Prefix<TSymbol>? Reach<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> text)
    {
        int length = Math.Max(tree.Shared(tree.Lower(text), text), tree.Shared(tree.Ceiling(text), text));
        return tree.Ceiling(text[..length]) is { } first ? new(first.Key, length) : null;
    }

    /// <summary>The nearest node above a path, which need not have any key under it.</summary>
    private static Prefix<TSymbol> Parent<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, Prefix<TSymbol> path)
    {
        Prefix<TSymbol> above = tree.Reach(path.Span[..^1]) ?? path with { Length = 0 };
        if (above.Length == 0 || above.Length == above.Source.Length)
            return above;

        tree.SeekPrefix(above.Span, out Position<TSymbol, TValue> at);
        at.MoveToLastWith(above.Span, tree.Order);
        if (tree.Order.CommonPrefix(above.Source.Span, at.Key.Span) == above.Length)
            return above;

        // It is inside an edge. The node at the top of that edge is where the nearest key on either side parts from it.
        int length =
            Math.Max(tree.Shared(tree.Lower(above.Span), above.Span), tree.Shared(at.MoveNext() ? at.Entry : null, above.Span));
        return tree.Spell(above with { Length = length });
    }

    private static int Shared<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, Entry<TSymbol, TValue>? entry, ReadOnlySpan<TSymbol> text) =>
        entry is { Key: var key } ? tree.Order.CommonPrefix(key.Span, text) : 0;

    /// <summary>Joins the two in a borrowed buffer, so that reading through a cursor makes no key.</summary>
    private static TResult AskJoined<TSymbol, TValue, TResult>(
        Tree<TSymbol, TValue> tree, Prefix<TSymbol> path, ReadOnlySpan<TSymbol> suffix, Query<TSymbol, TValue, TResult> query)
    {
        using var joined = new Workspace<TSymbol>(path.Length + suffix.Length);
        path.Span.CopyTo(joined.Span);
        suffix.CopyTo(joined.Span[path.Length..]);
        return query(tree, joined.Span);
    }
}
