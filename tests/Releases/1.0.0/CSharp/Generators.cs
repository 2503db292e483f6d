using FsCheck;
using FsCheck.Fluent;
using PersistentTrie;
using PersistentTrie.Testing;

namespace Consumer;

internal static class Generators
{
    public static Arbitrary<int> Digits { get; } = Gen.Choose(0, 9).ToArbitrary();

    public static void Run()
    {
        Arbitrary<string> keys = Gen.Elements("a", "b").ToArbitrary();
        Holds(TrieArbitraries.Trie(Digits), trie => trie.Values.All(value => value < 10));
        Holds(TrieArbitraries.Trie(keys, Digits, null), trie => trie.Count <= 2);
        Holds(TrieArbitraries.Trie(keys.Generator, Digits.Generator), trie => trie.Count <= 2);
        Holds(TrieArbitraries.TrieSet(), set => set.ToTrieSet() == set);
        Holds(TrieArbitraries.SequenceTrie(Digits, Digits), trie => trie.Keys.All(key => trie.ContainsKey(key)));
        Holds(TrieArbitraries.WeightedTrie(Digits), trie => trie.Leaves.Count() == trie.LeafCount);
        Holds(TrieArbitraries.Family(Digits), (TrieFamily<int> family) => family.Ancestor == family.Versions[0]);
        Holds(TrieArbitraries.Key(), key => TrieSet.Empty.Add(key).Contains(key.Value) && key == new TrieKey(key));
    }

    public static void Holds<T>(Arbitrary<T> values, Func<T, bool> property) => Check.One(
        Config.QuickThrowOnFailure.WithMaxTest(10).WithReplay(1, 3).WithQuietOnSuccess(true),
        Prop.ForAll(values, property));
}
