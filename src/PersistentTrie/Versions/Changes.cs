namespace PersistentTrie;

/// <summary>Finds, applies and merges the changes between versions.</summary>
internal static class Changes
{
    /// <summary>Checks the orders at the call, and walks when enumerated.</summary>
    public static IEnumerable<TrieChange<Key<TSymbol>, TValue>> Diff<TSymbol, TValue>(
        this Tree<TSymbol, TValue> older, Tree<TSymbol, TValue> newer, IEqualityComparer<TValue> values) => older.Unshared(newer)
        .Where(pair => pair is not ({ } was, { } now) || !values.AreEqual(was.Value, now.Value))
        .Select(pair => pair switch
        {
            ({ } was, { } now) => TrieChange.Updated(was.Key, was.Value, now.Value),
            ({ } was, null) => TrieChange.Removed(was.Key, was.Value),
            _ => TrieChange.Added(pair.Right!.Value.Key, pair.Right.Value.Value),
        });

    public static Tree<TSymbol, TValue> Apply<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, IEnumerable<TrieChange<Key<TSymbol>, TValue>> changes, IEqualityComparer<TValue> values)
    {
        foreach (TrieChange<Key<TSymbol>, TValue> change in changes)
        {
            bool held = tree.TryGetValue(change.Key.Span, out TValue? value);
            bool isAddition = change.Kind == TrieChangeKind.Added;
            if (held == isAddition)
                throw DoesNotApply(change, held ? $"holds {Describe.Value(value)}" : "is absent");
            if (held && !values.AreEqual(value, change.OldValue))
                throw DoesNotApply(change, DescribeMismatch(value, change.OldValue));

            tree = tree.Force(change);
        }

        return tree;
    }

    /// <summary>Replays their changes on our version, except where we changed the same key.</summary>
    public static (Tree<TSymbol, TValue> Merged, ImmutableArray<TrieConflict<TKey, TValue>> Conflicts) Merge<TSymbol, TValue, TKey>(
        Tree<TSymbol, TValue> ancestor,
        Tree<TSymbol, TValue> ours,
        Tree<TSymbol, TValue> theirs,
        IEqualityComparer<TValue> values,
        Func<Key<TSymbol>, TKey> convert)
    {
        List<TrieConflict<TKey, TValue>> conflicts = [];
        using IEnumerator<TrieChange<Key<TSymbol>, TValue>> our = ancestor.Diff(ours, values).GetEnumerator();
        bool more = our.MoveNext();
        foreach (TrieChange<Key<TSymbol>, TValue> their in ancestor.Diff(theirs, values))
        {
            while (more && ancestor.Order.Compare(our.Current.Key.Span, their.Key.Span) < 0)
                more = our.MoveNext();

            if (!more || !ancestor.Order.Equal(our.Current.Key.Span, their.Key.Span))
                ours = ours.Force(their);
            else if (!Agree(our.Current, their))
                conflicts.Add(new(our.Current.WithKey(convert), their.WithKey(convert)));
        }

        return (ours, [.. conflicts]);

        bool Agree(TrieChange<Key<TSymbol>, TValue> a, TrieChange<Key<TSymbol>, TValue> b) =>
            a.Kind == b.Kind && (a.Kind == TrieChangeKind.Removed || values.AreEqual(a.NewValue, b.NewValue));
    }

    private static InvalidOperationException DoesNotApply<TKey, TValue>(TrieChange<TKey, TValue> change, string why) =>
        new($"The change \"{change}\" does not apply: the key {change.Key} {why}.");

    /// <summary>
    /// A value that was sent elsewhere comes back as a copy, or as another type, which many comparers tell from the
    /// original. Showing the two would then show no difference, or the wrong one.
    /// </summary>
    private static string DescribeMismatch(object? held, object? expected)
    {
        string shown = Describe.Value(held);
        bool typesDiffer = held is not null && expected is not null && held.GetType() != expected.GetType();
        if (!typesDiffer && shown != Describe.Value(expected))
            return $"holds {shown}";

        string types = typesDiffer ? $" ({held!.GetType().Name} against {expected!.GetType().Name})" : "";
        return $"holds {shown}, which the trie's value comparer finds unequal to the change's old value{types}. "
            + "If they should be equal, give WithComparers a value comparer that compares their content";
    }

    private static Tree<TSymbol, TValue> Force<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, TrieChange<Key<TSymbol>, TValue> change) =>
        change.Kind == TrieChangeKind.Removed ? tree.Remove(change.Key.Span) : tree.Set(change.Key, change.NewValue);
}
