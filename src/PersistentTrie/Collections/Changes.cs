using PersistentTrie.Algorithms;

namespace PersistentTrie.Collections;

/// <summary>Finds, applies and merges the changes between versions of any collection that has keys.</summary>
internal static class Changes
{
    /// <summary>Checks the key comparers at the call, and walks when enumerated.</summary>
    public static IEnumerable<TrieChange<TKey, TValue>> Diff<TKey, TValue>(
        IPersistent<TKey, TValue> older, IPersistent<TKey, TValue> newer)
    {
        IEqualityComparer<TValue> values = older.ValueComparer;
        return older.Unshared(NotNull(newer))
            .Where(pair => Differ(pair.Left, pair.Right, values))
            .Select(pair => ChangeBetween(pair.Left, pair.Right));
    }

    public static TMap Apply<TMap, TKey, TValue>(TMap map, IEnumerable<TrieChange<TKey, TValue>> changes)
        where TMap : IPersistent<TKey, TValue>
    {
        foreach (TrieChange<TKey, TValue> change in NotNull(changes).Select(Made))
        {
            bool held = Found.Entry(map.Lookup(change.Key), out KeyValuePair<TKey, TValue> entry);
            bool isAddition = change.Kind == TrieChangeKind.Added;
            if (held == isAddition)
                throw DoesNotApply(change, held ? $"holds {Describe.Value(entry.Value)}" : "is absent");
            if (held && !map.ValueComparer.AreEqual(entry.Value, change.OldValue))
                throw Mismatch(change, entry.Value);

            map = Force(map, change.Key, change);
        }

        return map;
    }

    public static TMap ForceApply<TMap, TKey, TValue>(TMap map, IEnumerable<TrieChange<TKey, TValue>> changes)
        where TMap : IPersistent<TKey, TValue> =>
        NotNull(changes).Aggregate(map, (edited, change) => Force(edited, change.Key, Made(change)));

    /// <summary>Merges, and then asks what to do about each conflict.</summary>
    public static TMap Merge<TMap, TKey, TValue>(
        TMap ancestor, TMap ours, TMap theirs, Func<TrieConflict<TKey, TValue>, TrieChange<TKey, TValue>> resolve)
        where TMap : class, IPersistent<TKey, TValue>
    {
        ArgumentNullException.ThrowIfNull(resolve);
        TrieMergeResult<TMap, TKey, TValue> merge = Merge<TMap, TKey, TValue>(ancestor, ours, theirs);
        return merge.Conflicts.Aggregate(
            merge.Merged, (merged, conflict) => Force(merged, conflict.Key, Made(resolve(conflict))));
    }

    /// <summary>Replays their changes since the ancestor on ours, except where we changed the same key.</summary>
    public static TrieMergeResult<TMap, TKey, TValue> Merge<TMap, TKey, TValue>(TMap ancestor, TMap ours, TMap theirs)
        where TMap : class, IPersistent<TKey, TValue>
    {
        // Our own changes are looked up by key, which needs no order. This call only checks the comparers.
        _ = NotNull(ancestor).Unshared(NotNull(ours));
        IEqualityComparer<TValue> values = ancestor.ValueComparer;
        List<TrieConflict<TKey, TValue>> conflicts = [];
        foreach (var (was, now) in ancestor.Unshared(NotNull(theirs)))
        {
            if (!Differ(was, now, values))
                continue;

            TrieChange<TKey, TValue> their = ChangeBetween(was, now);
            KeyValuePair<TKey, TValue>? our = ours.Lookup(their.Key);
            if (!Differ(was, our, values))
                ours = Force(ours, their.Key, their);
            else if (Differ(our, now, values))
                conflicts.Add(new(ChangeBetween(was, our), their));
        }

        return new(ours, [.. conflicts]);
    }

    /// <summary>The rule of <c>Add</c>: a key may be written again only with an equal value.</summary>
    public static TValue RefuseConflict<TKey, TValue>(
        this IEqualityComparer<TValue> values, TKey key, TValue held, TValue incoming) =>
        values.AreEqual(held, incoming)
            ? incoming
            : throw new ArgumentException($"The key {Describe.AnyKey(key)} already holds a different value.");

    private static bool Differ<TKey, TValue>(
        KeyValuePair<TKey, TValue>? before, KeyValuePair<TKey, TValue>? after, IEqualityComparer<TValue> values) =>
        before is { } was && after is { } now
            ? !values.AreEqual(was.Value, now.Value)
            : before.HasValue != after.HasValue;

    private static TrieChange<TKey, TValue> ChangeBetween<TKey, TValue>(
        KeyValuePair<TKey, TValue>? before, KeyValuePair<TKey, TValue>? after)
    {
        (KeyValuePair<TKey, TValue> was, KeyValuePair<TKey, TValue> now) = (before ?? default, after ?? default);
        if (before is null)
            return new(TrieChangeKind.Added, now.Key, was.Value, now.Value);
        return new(after is null ? TrieChangeKind.Removed : TrieChangeKind.Updated, was.Key, was.Value, now.Value);
    }

    private static InvalidOperationException DoesNotApply<TKey, TValue>(TrieChange<TKey, TValue> change, string why) =>
        new($"The change \"{change}\" does not apply: the key {Describe.AnyKey(change.Key)} {why}.");

    /// <summary>
    /// A value that was sent elsewhere comes back as a copy, or as another type, which many comparers tell from the
    /// original. Showing the two would then show no difference, or the wrong one.
    /// </summary>
    private static InvalidOperationException Mismatch<TKey, TValue>(TrieChange<TKey, TValue> change, TValue held)
    {
        const string Remedy = "give WithComparers a value comparer that compares content, or call ForceApply";
        (Type? ours, Type? theirs) = (held?.GetType(), change.OldValue?.GetType());
        string shown = Describe.Value(held);
        if (ours is not null && theirs is not null && ours != theirs)
        {
            return DoesNotApply(
                change,
                $"holds {shown}, which is of another type than the change's old value ({ours.Name} against "
                    + $"{theirs.Name}). If they should be equal, {Remedy}");
        }

        return ours is null || theirs is null || shown != Describe.Value(change.OldValue)
            ? DoesNotApply(change, $"holds {shown}")
            : new($"The change does not apply: the key {Describe.AnyKey(change.Key)} holds a value that prints the "
                + "same as the change's old value, but is not equal to it. Unless they differ in a part that is not "
                + $"printed, {ours.Name} has no equality by content, as when it is or holds an array or an "
                + $"ImmutableList. Give the type such an Equals, {Remedy}.");
    }

    /// <summary>A default change would pass for the addition of a default value.</summary>
    private static TrieChange<TKey, TValue> Made<TKey, TValue>(TrieChange<TKey, TValue> change) => change.IsDefault
        ? throw new InvalidOperationException("The change is a default one. Make it with TrieChange's methods.")
        : change;

    private static TMap Force<TMap, TKey, TValue>(TMap map, TKey key, TrieChange<TKey, TValue> change)
        where TMap : IPersistent<TKey, TValue> =>
        (TMap)(change.Kind == TrieChangeKind.Removed ? map.Erase(key) : map.Put(key, change.NewValue));
}
