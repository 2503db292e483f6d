using System.Collections;

namespace PersistentTrie.Tests;

/// <summary>
/// Instances of the types of release 1.0.0, by name. The fixtures <c>json-1.0.0-*.json</c> hold what that release wrote
/// for them, so none may change.
/// </summary>
internal static class Specimens
{
    public static Trie<int> Map { get; } = Trie<int>.Empty.Add("Ab", 1).Add("Abc", 2).Add("b", 3);

    public static TrieSet Set { get; } = ["Ab", "b"];

    public static SequenceTrie<int, int> Sequences { get; } = SequenceTrie<int, int>.Empty.Add([1], 1).Add([1, 2], 2);

    public static WeightedTrie<int> Weighted { get; } =
        WeightedTrie.Leaf<int>(0).SetAt([1, 2], WeightedTrie.Leaf<int>(0.5)).SetAt([3], WeightedTrie.Leaf<int>(-4));

    /// <summary>New ones each time, since builders and enumerators can be changed.</summary>
    public static Dictionary<string, object> Released()
    {
        var merge = Trie.Merge(Map, Map.SetItem("Ab", 7).Add("n", 1), Map.Remove("Ab").Add("n", 2).Add("z", 0));
        var sequenceMerge = SequenceTrie.Merge(Sequences, Sequences.SetItem([1], 7), Sequences.Remove([1]));
        return new()
        {
            ["Trie"] = Map,
            ["Trie.Builder"] = Map.ToBuilder(),
            ["Trie.Keys"] = Map.Keys,
            ["Trie.Values"] = Map.Values,
            ["Trie.Enumerator"] = Started(Map),
            ["Trie.Keys.Enumerator"] = Started(Map.Keys),
            ["Trie.Values.Enumerator"] = Started(Map.Values),
            ["Trie.Cursor"] = Map.Scout("Ab").At,
            ["Trie.Cursor at a lone root"] = Trie<int>.Empty.Add("", 1).Root,
            ["Trie.ScoutResult"] = Map.Scout("Ab"),
            ["Trie.ScoutResult at a lone root"] = Trie<int>.Empty.Add("", 1).Scout(""),
            ["TrieSet"] = Set,
            ["TrieSet.Builder"] = Set.ToBuilder(),
            ["TrieSet.Enumerator"] = Started(Set),
            ["SequenceTrie"] = Sequences,
            ["SequenceTrie.Builder"] = Sequences.ToBuilder(),
            ["SequenceTrie.Keys"] = Sequences.Keys,
            ["SequenceTrie.Values"] = Sequences.Values,
            ["SequenceTrie.Enumerator"] = Started(Sequences),
            ["SequenceTrie.Keys.Enumerator"] = Started(Sequences.Keys),
            ["SequenceTrie.Values.Enumerator"] = Started(Sequences.Values),
            ["SequenceTrie.Cursor"] = Sequences.Scout([1]).At,
            ["SequenceTrie.Cursor at a lone root"] = SequenceTrie<int, int>.Empty.Add([], 1).Root,
            ["SequenceTrie.ScoutResult"] = Sequences.Scout([1]),
            ["SequenceTrie.ScoutResult at a lone root"] = SequenceTrie<int, int>.Empty.Add([], 1).Scout([]),
            ["TrieChange added"] = TrieChange.Added("Ab", 1),
            ["TrieChange removed"] = TrieChange.Removed("Ab", 1),
            ["TrieChange of a sequence"] = TrieChange.Updated(ImmutableArray.Create(1, 2), 1, 2),
            ["TrieChangeKind"] = TrieChangeKind.Updated,
            ["TrieConflict"] = merge.Conflicts[0],
            ["TrieConflict of a sequence"] = sequenceMerge.Conflicts[0],
            ["TrieMergeResult"] = merge,
            ["TrieMergeResult without conflicts"] = Trie.Merge(Map, Map, Map),
            ["TrieMergeResult of sequences"] = sequenceMerge,
            ["TrieMatch of a map"] = Map.FindSimilar("Abcd", 1).Single(),
            ["TrieMatch of a set"] = Set.FindSimilar("Abc", 1).Single(),
            ["TrieRanking"] = Map.RankBy((_, value) => value),
            ["TrieSummary"] = Map.Summarize(0, (_, value) => value, Math.Max),
            ["UndoHistory"] = UndoHistory.Start(1).Commit(2).Commit(3).Undo(),
            ["UndoHistory of tries"] = UndoHistory.Start(Map).Commit(Map.Remove("b")),
            ["UndoHistory with a limit"] = UndoHistory.Start(1, limit: 1).Commit(2).Commit(3),
            ["WeightedTrie leaf"] = WeightedTrie.Leaf<int>(1.5),
            ["WeightedTrie branch"] = Weighted,
            ["WeightedLeaf"] = Weighted.Max,
            ["Alphabet"] = Alphabet.Of("cab"),
            ["TrieArchiveOptions"] = new TrieArchiveOptions<int> { MaxDecodedBytes = 1000 },
            ["TrieFormatException"] = FaultIn("{"),
            ["TrieJsonConverter"] = new TrieJsonConverter<int>(),
            ["TrieSetJsonConverter"] = new TrieSetJsonConverter(),
            ["SequenceTrieJsonConverter"] = new SequenceTrieJsonConverter<int, int>(),
            ["TrieChangeJsonConverter"] = new TrieChangeJsonConverter<string, int>(),
            ["TrieJsonConverterFactory"] = new TrieJsonConverterFactory(),
            ["TrieKey"] = new TrieKey("ab"),
        };
    }

    private static IEnumerator Started(IEnumerable items)
    {
        IEnumerator walk = items.GetEnumerator();
        walk.MoveNext();
        return walk;
    }

    private static TrieFormatException FaultIn(string text)
    {
        try
        {
            throw new InvalidOperationException($"The text was read as {WeightedTrie.Parse<int>(text)}.");
        }
        catch (TrieFormatException fault)
        {
            return fault;
        }
    }
}
