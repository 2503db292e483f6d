using System.Collections.Immutable;
using PersistentTrie;

namespace Consumer;

internal static class Sequences
{
    public static void Run()
    {
        SequenceTrie<int, string> trie = [new([1], "a"), new([1, 2], "b")];
        Keys(trie);
        Parts(trie);
        Weights();
    }

    // Each form of a key picks one of several overloads.
    private static void Keys(SequenceTrie<int, string> trie)
    {
        int[] array = [1, 2];
        ImmutableArray<int> immutable = [1, 2];
        List<int> list = [1, 2];
        Expect.That(trie[[1, 2]] == "b" && trie[array] == "b" && trie.GetValue(list) == "b");
        Expect.That(trie.ContainsKey([1, 2]) && trie.ContainsKey(array) && trie.ContainsKey(immutable));
        Expect.That(trie.Remove(list).Add(immutable, "b") == trie && trie.SetItem([], "root").Count == 3);
        Expect.That(SequenceTrieExtensions.StartingWith(trie, list) == trie.From([1, 2]));
        Expect.That(trie.TryGetLongestPrefix([1, 2, 3], out var longest) && longest.Value == "b");

        Expect.That(SequenceTrie.CreateRange(trie) == SequenceTrie.Create<int, string>([.. trie]));
        Expect.That(trie.ToSequenceTrie(entry => entry.Key, entry => entry.Value) == trie.WithComparers(null));
        Expect.That(SequenceTrie.Merge(trie, trie, []).Merged == SequenceTrie<int, string>.Empty);
    }

    private static void Parts(SequenceTrie<int, string> trie)
    {
        SequenceTrie<int, string>.Builder builder = trie.ToBuilder();
        builder[[3]] = "c";
        Expect.That(builder.Remove([3]) && builder.ToImmutable() == trie);

        SequenceTrie<int, string>.ScoutResult result = trie.Scout([1]);
        SequenceTrie<int, string>.Cursor at = result.At;
        Expect.That(result.Found && at.Value == "a" && at.ContainsKey([2]));

        SequenceTrie<int, string>.KeyCollection keys = trie.Keys;
        SequenceTrie<int, string>.ValueCollection values = trie.Values;
        SequenceTrie<int, string>.Enumerator entry = trie.GetEnumerator();
        SequenceTrie<int, string>.KeyCollection.Enumerator key = keys.GetEnumerator();
        SequenceTrie<int, string>.ValueCollection.Enumerator value = values.GetEnumerator();
        Expect.That(entry.MoveNext() && key.MoveNext() && value.MoveNext());
        Expect.That(key.Current is [1] && entry.Current.Value == value.Current);
    }

    private static void Weights()
    {
        var leaf = WeightedTrie.Leaf<int>;
        WeightedTrie<int> trie = WeightedTrie.Branch<int>(new(1, leaf(5)), new(2, leaf(1))).AddChild(3, leaf(2));
        WeightedLeaf<int> heaviest = (trie + trie).SetAt([4, 5], leaf(20)).Max;
        Expect.That(heaviest is { Path: [4, 5], PathToRoot: [5, 4], Weight: 20 } && trie[[3]].Weight == 2);
        Expect.That(WeightedTrie.FromLeaves(trie.Leaves) == WeightedTrie.FromLeaves(trie.ToSequenceTrie()));
        Expect.That(WeightedTrieExtensions.TryGetSubtrie(trie, [2], out var found) && found.IsLeaf);
        Expect.That(WeightedTrie.Parse<int>(trie.ToText()) == trie.CompressPaths((a, b) => a + b));

        TrieFormatException fault = Expect.Throws<TrieFormatException>(() => WeightedTrie.Parse<int>("?"));
        Expect.That(fault is { Line: 1, Column: 1 });
    }
}
