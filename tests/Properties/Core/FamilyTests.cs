using PersistentTrie.Nodes;
using PersistentTrie.Nodes.Hashed;
using static PersistentTrie.Tests.Generated;

namespace PersistentTrie.Tests;

/// <summary>Related versions of each collection.</summary>
public class FamilyTests
{
    [Fact]
    public void Versions_are_tall_and_differ_and_share_most_nodes()
    {
        AssertRelated<Trie<int>>(trie => Levels(trie.Tree));
        AssertRelated<TrieSet>(set => Levels(set.Tree));
        AssertRelated<SequenceTrie<int, int>>(trie => Levels(trie.Tree));
        AssertRelated<TrieMap<(int, int), int>>(map => Levels(map.Tree));
        AssertRelated<TrieSortedSet<int>>(set => Levels(set.Tree));
        AssertRelated<TrieDictionary<Id, int>>(map => Levels(map.Trie.Root));
        AssertRelated<TrieHashSet<int>>(set => Levels(set.Trie.Root));
        AssertRelated<TrieList<int>>(list => (ListInvariants.AssertValid(list) + 1, ListInvariants.NodesOf(list)));
        AssertRelated<WeightedTrie<int>>(Levels);
    }

    [Fact]
    public void A_family_shrinks_to_one_edit_of_one_item()
    {
        AssertShrinks<Trie<int>>(trie => trie.Count);
        AssertShrinks<TrieSet>(set => set.Count);
        AssertShrinks<SequenceTrie<int, int>>(trie => trie.Count);
        AssertShrinks<TrieMap<int, int>>(map => map.Count);
        AssertShrinks<TrieSortedSet<int>>(set => set.Count);
        AssertShrinks<TrieDictionary<int, int>>(map => map.Count);
        AssertShrinks<TrieHashSet<int>>(set => set.Count);
        AssertShrinks<TrieList<int>>(list => list.Count);
        AssertShrinks<WeightedTrie<int>>(tree => tree.IsLeaf ? 0 : tree.LeafCount);
    }

    [Fact]
    public void An_edit_shrinks_by_the_shrinker_of_its_item()
    {
        TrieFamilyOf<TrieList<int>> family = Smallest(
            Registered<TrieFamilyOf<TrieList<int>>>(),
            family => family.Versions[1].Except(family.Ancestor).All(item => item < 5));
        Assert.Equal<TrieList<int>>([[], [5], []], family.Versions);
    }

    [Fact]
    public void Versions_often_conflict()
    {
        TrieFamilyOf<TrieMap<int, int>>[] families = Sample(Registered<TrieFamilyOf<TrieMap<int, int>>>());
        int conflicting = families.Count(
            family => TrieMap.Merge(family.Ancestor, family.Versions[1], family.Versions[2]).Conflicts.Any());
        Assert.InRange(conflicting, families.Length / 5, families.Length - 1);
    }

    [Fact]
    public void Versions_keep_the_keys_values_and_comparer_of_a_users_arbitrary()
    {
        Arbitrary<Trie<int>> tries = TrieArbitraries.Trie(
            Gen.Elements("x", "X", "y").ToArbitrary(), Gen.Constant(7).ToArbitrary(), StringComparer.OrdinalIgnoreCase);
        Assert.All(Sample(TrieArbitraries.FamilyOf(tries)).SelectMany(family => family.Versions), version =>
        {
            Assert.Same(StringComparer.OrdinalIgnoreCase, version.KeyComparer);
            Assert.All(version, entry => Assert.True(entry is { Key: "x" or "X" or "y", Value: 7 }));
        });
    }

    [Fact]
    public void A_seed_gives_the_same_family_whatever_the_hash_codes()
    {
        AssertSame(Numbers);
        AssertSame(Registered<Id>());

        static void AssertSame<T>(Arbitrary<T> items)
        {
            IEnumerable<HashSet<T>> Hashed(int salt)
            {
                var comparer = EqualityComparer<T>.Create((x, y) => x.Equals(y), x => x.GetHashCode() * salt);
                Gen<TrieHashSet<T>> sets =
                    items.Generator.ArrayOf(20).Select(many => TrieHashSet.CreateRange(comparer, many));
                return Sample(TrieArbitraries.FamilyOf(sets.ToArbitrary()))
                    .SelectMany(family => family.Versions, (_, version) => version.ToHashSet());
            }

            Assert.Equal(Hashed(1), Hashed(7919), HashSet<T>.CreateSetComparer());
        }
    }

    [Fact]
    public void What_is_no_family_is_refused_and_a_given_one_does_not_shrink()
    {
        Assert.Throws<ArgumentException>("collections", () => TrieArbitraries.FamilyOf(Numbers));
        Assert.Throws<ArgumentException>("collections", () => TrieArbitraries.FamilyOf(Registered<UndoHistory<int>>()));
        Assert.Throws<ArgumentException>("versions", () => new TrieFamilyOf<TrieSet>([], []));
        Assert.Throws<ArgumentNullException>("versions", () => new TrieFamilyOf<TrieSet>([], null, []));
        Assert.Empty(Registered<TrieFamilyOf<TrieSet>>().Shrinker(new(["a"], [], ["b"])));
    }

    [Property]
    public void A_diff_of_lists_leads_to_any_other_version(TrieFamilyOf<TrieList<int>> family) => Assert.All(
        family.Versions, version => Assert.Equal(version, family.Versions[1].Apply(family.Versions[1].Diff(version))));

    private static Arbitrary<int> Numbers => Registered<int>();

    private static T[] Sample<T>(Arbitrary<T> values) => values.Generator.Sample(60, new Rnd(1, 3), 100);

    private static void AssertRelated<T>(Func<T, (int Levels, IEnumerable<object> Nodes)> shape)
    {
        TrieFamilyOf<T>[] tall =
        [
            .. Sample(Registered<TrieFamilyOf<T>>())
                .Where(family => shape(family.Ancestor) is { Levels: >= 3 } ancestor && ancestor.Nodes.Count() > 30),
        ];
        Assert.True(tall.Length > 0, $"No {typeof(T)} is tall.");
        Assert.All(tall, family => Assert.Contains(family.Versions, version => !version.Equals(family.Ancestor)));

        int all = 0, shared = 0;
        foreach (TrieFamilyOf<T> family in tall)
        {
            HashSet<object> old = new(shape(family.Ancestor).Nodes, ReferenceEqualityComparer.Instance);
            object[] nodes = [.. family.Versions.Skip(1).SelectMany(version => shape(version).Nodes)];
            (all, shared) = (all + nodes.Length, shared + nodes.Count(old.Contains));
        }

        Assert.InRange(shared, all / 2, all - 1);
    }

    private static void AssertShrinks<T>(Func<T, int> count)
    {
        static bool Fails(TrieFamilyOf<T> family) => !family.Versions[1].Equals(family.Ancestor);

        Arbitrary<TrieFamilyOf<T>> families = Registered<TrieFamilyOf<T>>();
        TrieFamilyOf<T> large = Sample(families).Where(Fails).MaxBy(family => count(family.Ancestor));
        TrieFamilyOf<T> least = Smallest(Arb.From(Gen.Constant(large), families.Shrinker), family => !Fails(family));
        Assert.Equal(3, least.Versions.Length);
        Assert.All(least.Versions, version => Assert.InRange(count(version), 0, 1));
    }

    private static (int, IEnumerable<object>) Levels<TKey, TValue>(Tree<TKey, TValue> tree) =>
        (tree.Root.Height + 1, Invariants.NodesOf(tree.Root));

    private static (int, IEnumerable<object>) Levels(HashNode node) =>
        Above(node, node is HashBranch branch ? Enumerable.Range(0, 16).Select(slot => Levels(branch[slot])) : []);

    private static (int, IEnumerable<object>) Levels(WeightedTrie<int> tree) =>
        Above(tree, tree.Children.Select(child => Levels(child.Value)));

    private static (int, IEnumerable<object>) Above(
        object node, IEnumerable<(int Levels, IEnumerable<object> Nodes)> children)
    {
        var below = children.ToArray();
        return (
            1 + below.Select(child => child.Levels).DefaultIfEmpty().Max(),
            below.SelectMany(child => child.Nodes).Prepend(node));
    }

    /// <summary>A key that has no order.</summary>
    public sealed record Id(int Value);
}
