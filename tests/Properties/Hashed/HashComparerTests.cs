namespace PersistentTrie.Tests;

/// <summary>When the hashed collections call a user's comparer, and when they spare it.</summary>
[Trait("Set", "Hashed")]
public class HashComparerTests
{
    private int _hashes, _comparisons;

    [Fact]
    public void A_diff_hashes_only_the_keys_that_it_must()
    {
        IEqualityComparer<int> inOrder = Hashes.Exactly(key => ++_hashes > 0 ? (uint)key << 24 : 0);
        TrieDictionary<int, int> older = Enumerable.Range(1, 8).ToTrieDictionary(key => key, inOrder);
        Assert.Equal((0, 0), ChangesAndHashes(older.WithComparers(inOrder, EqualityComparer<int>.Create(Near))));
        Assert.Equal((1, 8), ChangesAndHashes(older.SetItem(5, 0)));
        Assert.Equal((1, 8), ChangesAndHashes(older.Remove(5)));

        // The counts tell that one key is new, so the search for new keys stops at it.
        Assert.Equal((1, 9), ChangesAndHashes(older.Add(0, 0)));

        (int, int) ChangesAndHashes(TrieDictionary<int, int> newer)
        {
            _hashes = 0;
            return (older.Diff(newer).Count(), _hashes);
        }
    }

    [Fact]
    public void An_intersection_with_a_small_part_skips_shared_nodes_unless_it_combines_values()
    {
        IEqualityComparer<int> inOrder = Hashes.Exactly(key => ++_hashes > 0 ? (uint)key << 20 : 0);
        TrieDictionary<int, int> whole = Enumerable.Range(0, 4096).ToTrieDictionary(key => key, inOrder);
        TrieDictionary<int, int> part = whole.Filter((key, _) => key < 512);
        _hashes = 0;
        TrieDictionary<int, int> common = whole.IntersectKeys(part);
        Assert.Equal(0, _hashes);
        AssertSequence(part, common);
        AssertSequence(part.Values.Select(value => 2 * value), whole.Intersect(part, (_, a, b) => a + b).Values);
    }

    [Fact]
    public void Values_are_compared_only_to_choose_between_two_spellings_of_a_key()
    {
        (string key, string copy) = (Numbered(1), Numbered(1));
        var values = EqualityComparer<int>.Create(Near);
        TrieDictionary<string, int> ordinal = TrieDictionary.Create<string, int>(null, values).Add(key, 1);
        TrieDictionary<string, int> folding = ordinal.WithComparers(StringComparer.OrdinalIgnoreCase, values);
        Assert.Same(key, ordinal.SetItem(copy, 9).Keys.Single());
        Assert.Same(key, folding.SetItem(key, 9).Keys.Single());
        Assert.Same(folding, folding.SetItem(copy, 1));
        Assert.Equal(0, _comparisons);

        Assert.Same(key, folding.SetItem(copy, 2).Keys.Single());
        Assert.Same(copy, folding.SetItem(copy, 9).Keys.Single());
    }

    [Fact]
    public void A_comparer_never_sees_null_or_one_object_twice()
    {
        var keys = EqualityComparer<string>.Create((a, b) => ++_comparisons > 0 && a == b, _ => 0);
        Assert.Equal(2, TrieHashSet.Create(keys, "a").Add("a").Add(null).Count);
        Assert.Equal(2, TrieHashSet.Create<string>(keys).Add(null).Add(null).Add("a").Count);
        Assert.Equal(0, _comparisons);
    }

    [Fact]
    public void The_hash_of_a_dictionary_takes_in_its_values_but_gives_no_null_to_their_comparer()
    {
        TrieDictionary<int, string> empty = TrieDictionary.Create<int, string>(null, StringComparer.OrdinalIgnoreCase);
        Assert.Equal(empty.Add(1, null).GetHashCode(), empty.Add(1, null).GetHashCode());
        Assert.Equal(empty.Add(1, "a").GetHashCode(), empty.Add(1, "A").GetHashCode());

        // The seed differs in each process, so two may meet by chance.
        IEnumerable<int> hashes = Enumerable.Range(0, 100).Select(i => empty.Add(1, Numbered(i)).GetHashCode());
        Assert.InRange(hashes.Distinct().Count(), 98, 100);
    }

    private bool Near(int a, int b) => ++_comparisons > 0 && Math.Abs(a - b) <= 1;
}
