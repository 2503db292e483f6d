using System.Collections;
using PersistentTrie;
using PersistentTrie.Testing;

namespace Consumer;

/// <summary>What 1.1.0 added to the older types, and the types that those members return.</summary>
internal static class NewMembers
{
    public static void Run()
    {
        Factories(Tries.Sample);
        Paths();
        Searches(Tries.Sample);
        Results(Tries.Sample);

        Generators.Holds(TrieArbitraries.UndoHistory(Generators.Digits), history => history.Current < 10);
        Generators.Holds(TrieArbitraries.Pasteable(Generators.Digits), (Pasteable<int> digit) => digit.Value < 10);
        Expect.That(new Pasteable<long>(1).ToString().Contains("1L", StringComparison.Ordinal));
        Expect.That(new TrieFamily<int>(Tries.Sample, [], []).Ancestor == Tries.Sample);
    }

    private static void Factories(Trie<int> trie)
    {
        Expect.That(new Trie<int>([.. trie]) == trie.ToTrie() && Trie.CreateRange(null, null, trie) == trie);
        Expect.That(Trie.Create<int>(StringComparer.Ordinal) == Trie.CreateBuilder<int>(null).ToTrie());
        Expect.That(trie.Keys.ToTrie(key => key, null)["cat"] == "cat" && trie.ToTrie(keyComparer: null) == trie);
        Expect.That(new TrieSet(["a"]).ToTrieSet(null).Count == 1 && TrieSet.CreateBuilder(null).Count == 0);
        Expect.That(new SequenceTrie<int, int>([]) == SequenceTrie.CreateBuilder<int, int>().ToSequenceTrie());
        Expect.That(trie is IDictionary and IComparable && trie.CompareTo([]) > 0 && trie.ContainsValue(4));
    }

    private static void Paths()
    {
        TrieSet files = ["a/b.md", "a/c/d.md", "ab"];
        var list = files.List;
        Expect.Items(list("a/", '/'), ["a/b.md", "a/c/"]);
        Expect.Items(files.FindMatches("*/*.md", '/'), ["a/b.md"]);
        Expect.That(files.StartingWith("a", '/').Count == 2 && files.RemoveStartingWith("a", '/').Count == 1);
        Expect.That(files.ToTrie(file => file, _ => 0).ReplacePrefix("a", "x", '/').List("", '/').Count() == 2);
    }

    private static void Searches(Trie<int> trie)
    {
        var suggest = trie.RankBy((_, value) => value).Suggest;
        Expect.That(suggest("dig", 1, 1)[0] == new TrieMatch<int>("dog", 4, 1));
        Expect.That(trie.Keys.ToTrieSet().FindSimilar("dgo", 1, true).Single() == new TrieMatch("dog", 1));
        Expect.That(trie.PrefixesOf("a card", startIndex: 2).Count() == 2);

        SequenceTrie<int, int> sequences = [new([1], 5), new([1, 2], 7)];
        SequenceTrieRanking<int, int, int> ranking = sequences.RankBy((_, value) => value);
        SequenceTrieSummary<int, int, int> summary = sequences.Summarize(0, (_, value) => value, (a, b) => a + b);
        Expect.That(ranking.Top([1], 1)[0].Value == 7 && ranking.Ranked([]).Count() == 2 && summary.Of([1]) == 12);
    }

    private static void Results(Trie<int> trie)
    {
        TrieChange<string, int> change = new(TrieChangeKind.Updated, "cat", 0, 9);
        Expect.That(trie.ForceApply([change])["cat"] == change.NewValueOrDefault);
        Expect.That(new TrieMergeResult<Trie<int>, string, int>(trie, [new(change, change)]).Conflicts[0].Key == "cat");
        Expect.That(Trie.Merge(trie, [], trie.SetItem("cat", 9), conflict => conflict.Ours).IsEmpty);
        Expect.Items(TrieSet.Merge(["a"], [], ["a", "b"]), ["b"]);
        Expect.That(new UndoHistory<int>([1, 2], 1, null) is { Current: 2, StepLimit: null, Limit: int.MaxValue });
        Expect.That(!UndoHistory.Start("a", StringComparer.OrdinalIgnoreCase).Commit("A").CanUndo);
        Expect.That(new WeightedLeaf<int>([1], 2).Weight == 2);
    }
}
