using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

public class SetChangeTests
{
    [Property]
    public void A_diff_of_strings_lists_what_just_one_set_has_and_applies_both_ways(TrieFamily<bool> family)
    {
        (TrieSet older, TrieSet newer) = (family.Versions[0].Keys.ToTrieSet(), family.Versions[^1].Keys.ToTrieSet());
        SortedSet<string> changed = new(older, StringComparer.Ordinal);
        changed.SymmetricExceptWith(newer);
        TrieSetChange<string>[] changes = [.. older.Diff(newer)];
        AssertSequence(
            changed.Select(key => newer.Contains(key) ? TrieSetChange.Added(key) : TrieSetChange.Removed(key)),
            changes);
        Assert.True(older.Apply(changes) == newer && newer.Apply(changes.Select(change => change.Invert())) == older);
    }

    [Fact]
    public void A_diff_skips_the_nodes_that_two_versions_share()
    {
        int comparisons = 0;
        var order = Comparer<int>.Create((a, b) =>
        {
            comparisons++;
            return a.CompareTo(b);
        });
        TrieSortedSet<int> older = Enumerable.Range(0, 100_000).ToTrieSortedSet(order), newer = older.Remove(777);
        comparisons = 0;
        Assert.Equal([TrieSetChange.Removed(777)], older.Diff(newer));
        Assert.True(newer.IsProperSubsetOf(older) && older.Intersect(newer) == newer && older + newer == older);
        Assert.InRange(comparisons, 1, 300);
    }

    [Fact]
    public void A_change_that_does_not_fit_is_refused()
    {
        TrieSet set = ["a"];
        Throws<InvalidOperationException>("the item is there", () => set.Apply([TrieSetChange.Added("a")]));
        Throws<InvalidOperationException>("\"Removed \"b\"\"", () => set.Apply([TrieSetChange.Removed("b")]));
        Throws<InvalidOperationException>("default", () => TrieSortedSet<int>.Empty.Apply([default]));
        Throws<ArgumentException>("comparers", () => set.Diff(set.WithComparer(StringComparer.OrdinalIgnoreCase)));
        Assert.Throws<ArgumentNullException>(() => set.Apply([TrieSetChange.Added<string>(null)]));
        Assert.Same(set, set.Apply([]));
    }

    [Fact]
    public void A_change_goes_through_JSON()
    {
        Assert.Equal("""{"kind":"Removed","item":[1,2]}""", Write(TrieSetChange.Removed(new[] { 1, 2 })));
        Assert.Equal(TrieSetChange.Removed(new[] { 1, 2 }), Copy(TrieSetChange.Removed(new[] { 1, 2 })));
        Assert.Equal(TrieSetChange.Added<string>(null), Copy(TrieSetChange.Added<string>(null)));
        Refused("Added or Removed", () => Read<TrieSetChange<int>>("""{"kind": "Updated", "item": 1}"""));
        Refused("\"item\" is missing", () => Read<TrieSetChange<int>>("""{"kind": "Added"}"""));
        Refused("default", () => Write(default(TrieSetChange<int>)));
    }
}
