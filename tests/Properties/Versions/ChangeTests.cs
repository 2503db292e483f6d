namespace PersistentTrie.Tests;

public class ChangeTests
{
    [Property]
    public void A_diff_lists_just_the_keys_that_differ_and_applies_both_ways(
        TrieFamily<int> family, Trie<int> unrelated)
    {
        Trie<int> older = family.Versions[1];
        foreach (Trie<int> newer in family.Versions.Add(unrelated))
        {
            TrieChange<string, int>[] changes = [.. older.Diff(newer)];
            AssertSequence(
                KeysOf(older, newer).Select(key => ChangeAt(key, older, newer)).OfType<TrieChange<string, int>>(),
                changes);
            Assert.True(older.Apply(changes) == newer);
            Assert.True(newer.Apply(changes.Select(change => change.Invert())) == older);
        }
    }

    [Property]
    public void Sequence_tries_diff_apply_and_merge_as_string_tries_do(TrieFamily<bool> family)
    {
        SequenceTrie<char, bool>[] tries = [.. family.Versions.Select(AsSequences)];
        AssertSequence(
            family.Ancestor.Diff(family.Versions[1]).Select(WithSequenceKey),
            tries[0].Diff(tries[1]));
        Assert.True(tries[0].Apply(tries[0].Diff(tries[1])) == tries[1]);

        var expected = Trie.Merge(family.Ancestor, family.Versions[1], family.Versions[2]);
        var merge = SequenceTrie.Merge(tries[0], tries[1], tries[2]);
        Assert.True(AsSequences(expected.Merged) == merge.Merged);
        AssertSequence(
            expected.Conflicts.Select(conflict => conflict.Key),
            merge.Conflicts.Select(conflict => string.Concat(conflict.Key)));
    }

    [Property(MaxTest = 300, EndSize = 12)]
    public void A_merge_agrees_with_one_made_key_by_key(TrieFamily<bool> family)
    {
        (Trie<bool> ancestor, Trie<bool> ours, Trie<bool> theirs) =
            (family.Ancestor, family.Versions[^1], family.Versions[^2]);
        var keys = KeysOf(ancestor, ours, theirs)
            .Select(key => (Key: key, Ours: ChangeAt(key, ancestor, ours), Theirs: ChangeAt(key, ancestor, theirs)))
            .ToArray();
        TrieMergeResult<Trie<bool>, string, bool> merge = Trie.Merge(ancestor, ours, theirs);
        AssertSequence(
            keys.Select(at => (at.Key, Side: at.Ours is null ? theirs : ours))
                .Where(at => at.Side.ContainsKey(at.Key))
                .Select(at => Pair(at.Key, at.Side[at.Key])),
            merge.Merged);
        AssertSequence(
            keys.Where(at => at.Ours is not null && at.Theirs is not null && at.Ours != at.Theirs),
            merge.Conflicts.Select(
                conflict => (
                    conflict.Key,
                    (TrieChange<string, bool>?)conflict.Ours,
                    (TrieChange<string, bool>?)conflict.Theirs)));
        Assert.Equal(merge, Trie.Merge(ancestor, ours, theirs));
    }

    [Fact]
    public void Only_different_changes_conflict()
    {
        Trie<int> ancestor = TrieOf("gone", "same", "split"),
            agreed = ancestor.Remove("gone").SetItem("same", 7).Add("new", 7);
        var merge = Trie.Merge(
            ancestor, agreed.SetItem("split", 8).Add("twice", 8), agreed.SetItem("split", 9).Add("twice", 9));
        Assert.Equal(["split", "twice"], merge.Conflicts.Select(conflict => conflict.Key));
        Assert.Equal(
            "Ours: Updated \"split\": 2 -> 8; theirs: Updated \"split\": 2 -> 9", merge.Conflicts[0].ToString());
        Assert.Same(agreed, Trie.Merge(ancestor, agreed, ancestor).Merged);
    }

    [Fact]
    public void Values_are_compared_as_the_receiver_or_the_ancestor_does()
    {
        Trie<string> strict = [Pair("k", "a")], loose = strict.WithComparers(null, StringComparer.OrdinalIgnoreCase);
        Assert.Empty(loose.Diff(strict.SetItem("k", "A")));
        Assert.Single(strict.Diff(loose.SetItem("k", "A")));
        Assert.Empty(loose.Apply([TrieChange.Removed("k", "A")]));
        Assert.Empty(Trie.Merge(loose, strict.SetItem("k", "b"), strict.SetItem("k", "B")).Conflicts);
    }

    [Fact]
    public void A_change_that_does_not_start_from_the_trie_is_refused_by_key()
    {
        TrieChange<string, int>[] changes =
            [TrieChange.Added("k", 0), TrieChange.Removed("k", 1), TrieChange.Updated("k", 1, 2),
                TrieChange.Removed("x", 0), TrieChange.Updated("x", 0, 1)];
        Assert.All(
            changes,
            change =>
                Throws<InvalidOperationException>($"the key \"{change.Key}\"", () => TrieOf("k").Apply([change])));
        Assert.Equal([Pair("k", 2)], Trie<int>.Empty.Apply([TrieChange.Added("k", 1), TrieChange.Updated("k", 1, 2)]));
    }

    [Fact]
    public void A_value_with_no_equality_by_content_is_named_and_not_shown_twice()
    {
        Trie<Basket> older = [Pair("k", new Basket("mine", [1]))];
        var sent = JsonSamples.Copy(older.Diff(older.SetItem("k", new("mine", [2]))).ToArray());
        string message =
            Throws<InvalidOperationException>("Basket has no equality by content", () => older.Apply(sent)).Message;
        Assert.All(
            ["the key \"k\"", "Equals", "WithComparers", "ForceApply"],
            mention => Assert.Contains(mention, message, StringComparison.Ordinal));
        Assert.DoesNotContain("mine", message, StringComparison.Ordinal);
        Assert.Equal([2], older.ForceApply(sent)["k"].Items);
    }

    [Fact]
    public void A_value_that_lost_its_identity_in_JSON_is_blamed_on_the_comparer()
    {
        Trie<object> boxes = [Pair<object>("k", 1)];
        Trie<int[]> arrays = [Pair<int[]>("k", [1])];
        var sentBoxes = JsonSamples.Copy(boxes.Diff(boxes.SetItem("k", 2)).ToArray());
        var sentArrays = JsonSamples.Copy(arrays.Diff(arrays.SetItem("k", [2])).ToArray());
        Throws<InvalidOperationException>("value comparer", () => boxes.Apply(sentBoxes));
        Throws<InvalidOperationException>("Int32 against JsonElement", () => boxes.Apply(sentBoxes));
        Throws<InvalidOperationException>("value comparer", () => arrays.Apply(sentArrays));

        var byContent = EqualityComparer<int[]>.Create((a, b) => a.SequenceEqual(b));
        Assert.Equal([2], arrays.WithComparers(null, byContent).Apply(sentArrays)["k"]);
        Assert.EndsWith(
            "the key \"k\" holds 0.",
            Assert.Throws<InvalidOperationException>(() => TrieOf("k").Apply([TrieChange.Removed("k", 1)])).Message);
    }

    [Fact]
    public void Identical_values_are_equal_whatever_the_comparer_says()
    {
        var ieee = EqualityComparer<double>.Create((a, b) => a == b);
        Trie<double> Unshared(double other) =>
            Trie<double>.Empty.WithComparers(null, ieee).Add("nan", double.NaN).Add("other", other);

        Assert.True(Unshared(1) == Unshared(1));
        Assert.Equal([TrieChange.Updated("other", 1.0, 2.0)], Unshared(1).Diff(Unshared(2)));
        Assert.Empty(Unshared(1).Apply(Unshared(1).Diff(Unshared(1).Clear())));
        Assert.Empty(Trie.Merge(Unshared(1), Unshared(double.NaN), Unshared(double.NaN)).Conflicts);
        Assert.DoesNotContain("updated", TrieDiagram.ToText(Unshared(1), Unshared(1)), StringComparison.Ordinal);
    }

    [Fact]
    public void Changes_are_values_that_lack_what_their_kind_lacks()
    {
        Throws<InvalidOperationException>("no old value", () => TrieChange.Added("k", 1).OldValue);
        Throws<InvalidOperationException>("no new value", () => TrieChange.Removed("k", 1).NewValue);
        Assert.Throws<ArgumentNullException>(() => TrieChange.Added<string, int>(null, 1));

        var added = TrieChange.Added(ImmutableArray.Create(1, 2), 3);
        var twin = TrieChange.Removed(ImmutableArray.Create(1, 2), 3).Invert();
        Assert.True(added == twin && added.GetHashCode() == twin.GetHashCode());
        Assert.True(
            added != added.Invert()
                && added != TrieChange.Added(added.Key, 4)
                && added != TrieChange.Added(added.Key.Add(0), 3));
    }

    private static SortedSet<string> KeysOf<T>(params Trie<T>[] tries) =>
        new(tries.SelectMany(trie => trie.Keys), StringComparer.Ordinal);

    private static TrieChange<string, T>? ChangeAt<T>(string key, Trie<T> older, Trie<T> newer) =>
        (older.TryGetValue(key, out T was), newer.TryGetValue(key, out T now)) switch
        {
            (true, false) => TrieChange.Removed(key, was),
            (false, true) => TrieChange.Added(key, now),
            (true, true) when !was.Equals(now) => TrieChange.Updated(key, was, now),
            _ => null,
        };

    private static TrieChange<ImmutableArray<char>, bool> WithSequenceKey(TrieChange<string, bool> change)
    {
        ImmutableArray<char> key = [.. change.Key];
        return change.Kind switch
        {
            TrieChangeKind.Added => TrieChange.Added(key, change.NewValue),
            TrieChangeKind.Removed => TrieChange.Removed(key, change.OldValue),
            _ => TrieChange.Updated(key, change.OldValue, change.NewValue),
        };
    }

    private sealed record Basket(string Owner, ImmutableList<int> Items);
}
