using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>Finds, applies and merges the changes between versions.</summary>
internal static class Changes
{
    extension<TKey, TValue>(Map<TKey, TValue> start)
    {
        /// <summary>Checks the orders at the call, and walks when enumerated.</summary>
        public IEnumerable<TrieChange<TKey, TValue>> Diff(Tree<TKey, TValue> newer) => start.Tree.Unshared(newer)
            .Where(pair => pair is not ({ } was, { } now) || !start.ValueComparer.AreEqual(was.Value, now.Value))
            .Select(pair => ChangeBetween(pair.Left, pair.Right));

        public Tree<TKey, TValue> Apply(IEnumerable<TrieChange<TKey, TValue>> changes)
        {
            ArgumentNullException.ThrowIfNull(changes);
            Tree<TKey, TValue> tree = start.Tree;
            foreach (TrieChange<TKey, TValue> change in changes.Select(Made))
            {
                bool held = tree.TryGetValueAt(tree.Find(change.Key), out TValue? value);
                bool isAddition = change.Kind == TrieChangeKind.Added;
                if (held == isAddition)
                    throw DoesNotApply(change, held ? $"holds {Describe.Value(value)}" : "is absent");
                if (held && !start.ValueComparer.AreEqual(value, change.OldValue))
                    throw Mismatch(change, value!);

                tree = Force(tree, change.Key, change);
            }

            return tree;
        }

        public Tree<TKey, TValue> ForceApply(IEnumerable<TrieChange<TKey, TValue>> changes) =>
            NotNull(changes).Aggregate(start.Tree, (tree, change) => Force(tree, change.Key, Made(change)));

        /// <summary>Merges, and then asks what to do about each conflict.</summary>
        public Tree<TKey, TValue> MergeResolving(
            Tree<TKey, TValue> ours,
            Tree<TKey, TValue> theirs,
            Func<TrieConflict<TKey, TValue>, TrieChange<TKey, TValue>> resolve)
        {
            ArgumentNullException.ThrowIfNull(resolve);
            TrieMergeResult<Tree<TKey, TValue>, TKey, TValue> merge = start.Merge(ours, theirs, tree => tree);
            return merge.Conflicts.Aggregate(
                merge.Merged, (tree, conflict) => Force(tree, conflict.Key, Made(resolve(conflict))));
        }

        /// <summary>Replays their changes since this version on ours, except where we changed the same key.</summary>
        public TrieMergeResult<TMap, TKey, TValue> Merge<TMap>(
            Tree<TKey, TValue> ours, Tree<TKey, TValue> theirs, Func<Tree<TKey, TValue>, TMap> wrap)
        {
            List<TrieConflict<TKey, TValue>> conflicts = [];
            using IEnumerator<TrieChange<TKey, TValue>> our = start.Diff(ours).GetEnumerator();
            bool more = our.MoveNext();
            foreach (TrieChange<TKey, TValue> their in start.Diff(theirs))
            {
                while (more && ours.Order.Compare(our.Current.Key, their.Key) < 0)
                    more = our.MoveNext();

                if (!more || ours.Order.Compare(our.Current.Key, their.Key) != 0)
                    ours = Force(ours, their.Key, their);
                else if (!Agree(our.Current, their, start.ValueComparer))
                    conflicts.Add(new(our.Current, their));
            }

            return new(wrap(ours), [.. conflicts]);
        }
    }

    private static TrieChange<TKey, TValue> ChangeBetween<TKey, TValue>(
        KeyValuePair<TKey, TValue>? before, KeyValuePair<TKey, TValue>? after)
    {
        (KeyValuePair<TKey, TValue> was, KeyValuePair<TKey, TValue> now) = (before ?? default, after ?? default);
        if (before is null)
            return new(TrieChangeKind.Added, now.Key, was.Value, now.Value);
        return new(after is null ? TrieChangeKind.Removed : TrieChangeKind.Updated, was.Key, was.Value, now.Value);
    }

    private static bool Agree<TKey, TValue>(
        TrieChange<TKey, TValue> a, TrieChange<TKey, TValue> b, IEqualityComparer<TValue> values) =>
        a.Kind == b.Kind && (a.Kind == TrieChangeKind.Removed || values.AreEqual(a.NewValue, b.NewValue));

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

    private static Tree<TKey, TValue> Force<TKey, TValue>(
        Tree<TKey, TValue> tree, TKey key, TrieChange<TKey, TValue> change) =>
        change.Kind == TrieChangeKind.Removed ? tree.Remove(key) : tree.Set(key, change.NewValue);
}
