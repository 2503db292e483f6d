using System.Collections.Immutable;
using PersistentTrie;

namespace Consumer;

internal static class Tries
{
    public static Trie<int> Sample { get; } = [new("car", 1), new("card", 2), new("cat", 3), new("dog", 4)];

    public static void Run()
    {
        Factories(Sample);
        Edits(Sample);
        Queries(Sample);
        MethodGroups(Sample);
        Builders(Sample);
        Cursors(Sample);
        Searches(Sample);
    }

    private static void Factories(Trie<int> trie)
    {
        KeyValuePair<string, int>[] entries = [.. trie];
        Expect.That(Trie.Create(entries) == trie && Trie.Create<int>([.. entries]) == trie);
        Expect.That(Trie.Create<int>().IsEmpty && Trie.Create<int>([]).IsEmpty);
        Expect.That(Trie.Create<int>(new("a", 1), new("b", 2)).Count == 2);
        Expect.That(Trie.CreateRange(entries) == entries.ToTrie(entry => entry.Key, entry => entry.Value));
        Expect.That(Trie.CreateRange<int>(StringComparer.OrdinalIgnoreCase, [new("a", 1)])["A"] == 1);
        Expect.That(trie.WithComparers(null) == trie && trie.WithComparers(null, null).ValueComparer.Equals(1, 1));

        Alphabet alphabet = Alphabet.Of("tracdog");
        Expect.Items(trie.WithComparers(alphabet).Keys, ["cat", "car", "card", "dog"]);
        Expect.That(Alphabet.FirstLetters(3).Letters == "abc" && !alphabet.Equals(null));
    }

    private static void Edits(Trie<int> trie)
    {
        Expect.That(trie.Add("ant", 0).Remove("ant") == trie && trie.SetItem(key: "car", value: 9)["car"] == 9);
        Expect.That(trie.AddOrUpdate("cat", 0, value => value + 1)["cat"] == 4);
        Expect.That(trie.AddRange([new("a", 0)]).SetItems([new("b", 0)]).RemoveRange(["a", "b"]) == trie);
        Expect.That(trie.TryInsert("a", 0, out var more) && more.TryRemove("a", out _, out var less) && less == trie);
        Expect.Items(trie.RemoveStartingWith("ca").ReplacePrefix("d", "l").Keys, ["log"]);
        Expect.Items(trie.Filter((_, value) => value > 2).MapValues((key, _) => key[0]).Values, ['c', 'd']);
        Expect.That(trie.Union([]) == trie + trie && trie.Union(trie, (_, a, b) => a + b)["dog"] == 8);
        Expect.That(trie.Intersect(trie, (_, a, _) => a) == trie.Intersect(trie) && trie.Except(trie).IsEmpty);
    }

    private static void Queries(Trie<int> trie)
    {
        Expect.That(trie.TryGetValue("cat", out int value) && value == 3 && trie.Contains(new("cat", 3)));
        Expect.That(trie.ContainsKey("a cat".AsSpan(2)) && trie.ContainsPrefix("ca".AsSpan()));
        Expect.Items(trie.StartingWith("car").Values, [1, 2]);
        Expect.That(trie.Range("card", "dog") == trie.From("card").Before("dog"));
        Expect.That(trie.TryGetLongestPrefix("cards", out var longest) && longest.Key == "card");
        Expect.That(trie.TryGetLongestPrefix("car/d", '/', out longest) && trie.PrefixesOf("cards").Count() == 2);
        Expect.That(trie.TryGetFloor("cb", out var floor) && trie.TryGetLower("dog", out var lower)
            && floor.Key == lower.Key);
        Expect.That(trie.TryGetMin(out var min) && min.Value == 1 && trie.Reverse().First().Key == "dog");

        Trie<int>.KeyCollection keys = trie.Keys;
        Trie<int>.ValueCollection values = trie.Values;
        Trie<int>.Enumerator entry = trie.GetEnumerator();
        Trie<int>.KeyCollection.Enumerator key = keys.GetEnumerator();
        Trie<int>.ValueCollection.Enumerator item = values.GetEnumerator();
        Expect.That(entry.MoveNext() && key.MoveNext() && item.MoveNext());
        Expect.That(entry.Current.Key == key.Current && entry.Current.Value == item.Current);

        Expect.That(trie is IImmutableDictionary<string, int> and IDictionary<string, int> { IsReadOnly: true });
        Expect.That(trie.GetValueOrDefault("cow") == 0 && !trie.Equals(null) && trie != null);
    }

    // A method group has a type of its own only while the method has no overload.
    private static void MethodGroups(Trie<int> trie)
    {
        var add = trie.Add;
        var setItem = trie.SetItem;
        var remove = trie.Remove;
        var entryAt = trie.EntryAt;
        var clear = trie.Clear;
        var diff = trie.Diff;
        Expect.That(add("a", 0) == setItem("a", 0) && remove(entryAt(0).Key).Count == 3 && diff(clear()).Count() == 4);
        Expect.Items(trie.Keys.Select(trie.IndexOf), [0, 1, 2, 3]);
    }

    private static void Builders(Trie<int> trie)
    {
        Trie<int>.Builder builder = trie.ToBuilder();
        builder["ant"] = 0;
        builder.Add("bee", 0);
        builder.AddRange([new("cow", 0)]);
        Expect.That(builder.Count == 7 && builder.ContainsKey("bee".AsSpan()) && builder.Remove("ant"));
        builder.RemoveRange(["bee", "cow"]);
        Expect.That(builder.ToImmutable() == trie);
    }

    private static void Cursors(Trie<int> trie)
    {
        Trie<int>.ScoutResult result = trie.Scout("car");
        (bool found, Trie<int>.Cursor at) = result;
        Expect.That(found && at.Path == "car" && at.Value == 1 && at.Ancestors.Contains(trie.Root));
        Expect.That(at.SetItem("t", 5).Trie["cart"] == 5 && at.Children.Single().Path == "card");
        Expect.That(trie.Root.Preorder().Count(cursor => cursor.HasValue) == trie.Count);
    }

    private static void Searches(Trie<int> trie)
    {
        TrieMatch<int> match = trie.FindSimilar("dot", 1).Single();
        Expect.That(match is { Key: "dog", Value: 4, Distance: 1 } && trie.FindMatches("ca?").Count() == 2);

        TrieRanking<int, int> ranking = trie.RankBy((_, value) => value);
        Expect.That(ranking.Top("ca", 1)[0].Key == "cat" && ranking.For([]).Trie.IsEmpty);
        TrieSummary<int, int> summary = trie.Summarize(0, (_, value) => value, (a, b) => a + b);
        Expect.That(summary.Of("ca") == 6 && TrieExtensions.Of(summary.For(trie.Remove("car")), "ca") == 5);
    }
}
