namespace PersistentTrie.Tests;

public class ResolveTests
{
    [Property]
    public void Resolving_sees_each_conflict_in_order_and_changes_only_those_keys(TrieFamily<int> family)
    {
        (Trie<int> ancestor, Trie<int> ours, Trie<int> theirs) = (family.Ancestor, family.Versions[^1],
            family.Versions[^2]);
        var plain = Trie.Merge(ancestor, ours, theirs);
        string[] keys = [.. plain.Conflicts.Select(conflict => conflict.Key)];
        List<TrieConflict<string, int>> seen = [];
        Trie<int> Merge(Func<TrieConflict<string, int>, TrieChange<string, int>> resolve) =>
            Trie.Merge(ancestor, ours, theirs, resolve);

        Assert.True(plain.Merged == Merge(conflict =>
        {
            seen.Add(conflict);
            return conflict.Ours;
        }));
        Assert.Equal(plain.Conflicts, seen);
        Assert.True(Trie.Merge(ancestor, theirs, ours).Merged == Merge(conflict => conflict.Theirs));
        Assert.True(plain.Merged.RemoveRange(keys) == Merge(_ => TrieChange.Removed("any key", 0)));
        Assert.True(plain.Merged.SetItems(keys.Select(key => Pair(key, 7))) == Merge(_ => TrieChange.Added("any", 7)));
    }

    [Fact]
    public void Every_map_resolves()
    {
        TrieMap<int, int> map = [new(1, 0)];
        SequenceTrie<int, int> sequences = [new([1], 0)];
        Assert.Equal(5, TrieMap.Merge(map, map.SetItem(1, 2), map.SetItem(1, 3), Sum)[1]);
        Assert.Equal(5, SequenceTrie.Merge(sequences, sequences.SetItem([1], 2), sequences.SetItem([1], 3), Sum)[[1]]);
        Throws<InvalidOperationException>("default", () => TrieMap.Merge(map, [], map.SetItem(1, 3), _ => default));

        static TrieChange<TKey, int> Sum<TKey>(TrieConflict<TKey, int> conflict) =>
            TrieChange.Added(conflict.Key, conflict.Ours.NewValue + conflict.Theirs.NewValue);
    }

    [Fact]
    public void A_default_change_is_never_taken_for_one_of_the_default_key()
    {
        TrieMap<int, int> map = [new(0, 0)];
        TrieChange<int, int> none = default;
        Throws<InvalidOperationException>("a default one", () => map.Clear().Apply([none]));
        Throws<InvalidOperationException>("a default one", () => map.Apply([none.Invert()]));
        Throws<InvalidOperationException>("a default one", () => map.ForceApply([none.Invert()]));
    }

    [Property]
    public void A_merged_set_has_what_neither_side_removed_and_what_either_added(TrieFamily<int> family)
    {
        TrieSet[] sets = [.. new[] { family.Ancestor, family.Versions[^1], family.Versions[^2] }.Select(KeysOf)];
        IEnumerable<string> expected = sets[1].Concat(sets[2]).Distinct().Order(StringComparer.Ordinal)
            .Where(key => !sets[0].Contains(key) || (sets[1].Contains(key) && sets[2].Contains(key)));
        AssertSequence(expected, TrieSet.Merge(sets[0], sets[1], sets[2]));
        Assert.Same(sets[1], TrieSet.Merge(sets[0], sets[1], sets[0]));

        static TrieSet KeysOf(Trie<int> trie) => trie.Keys.ToTrieSet();
    }

    [Property]
    public void Forcing_a_diff_agrees_with_applying_it_and_fits_any_version(TrieFamily<int> family)
    {
        (Trie<int> older, Trie<int> newer, Trie<int> other) = (family.Ancestor, family.Versions[^1],
            family.Versions[^2]);
        TrieChange<string, int>[] changes = [.. older.Diff(newer)];
        string[] keys = [.. changes.Select(change => change.Key)];
        Assert.True(newer == older.ForceApply(changes));
        Assert.Same(newer, newer.ForceApply(changes));
        Assert.True(
            other.RemoveRange(keys).Union(newer.Filter((key, _) => keys.Contains(key))) == other.ForceApply(changes));
    }

    [Fact]
    public void Forcing_never_compares_values()
    {
        var never =
            EqualityComparer<int>.Create((_, _) => throw new InvalidOperationException("Values were compared."));
        var map = TrieMap<int, int>.Empty.WithComparers(null, never).Add(1, 1);
        var sequences = SequenceTrie<int, int>.Empty.WithComparers(null, never).Add([1], 1);
        Assert.Equal(3, map.ForceApply([TrieChange.Updated(1, 2, 3)])[1]);
        Assert.Empty(sequences.ForceApply([TrieChange.Removed(ImmutableArray.Create(1), 2)]));
    }
}
